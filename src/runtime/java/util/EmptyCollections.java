package java.util;

/** The constants of Collections. It inherits them, so that they are made only in a program that asks for one. */
interface EmptyCollections {
    List EMPTY_LIST = new FixedCollections.EmptyList<Object>();
    Set EMPTY_SET = new FixedCollections.EmptySet<Object>();
    Map EMPTY_MAP = new FixedCollections.EmptyMap<Object, Object>();
}
