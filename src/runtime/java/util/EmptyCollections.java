package java.util;

/** The constants of Collections. It inherits them, so that they are made only in a program that asks for one. */
interface EmptyCollections {
    List EMPTY_LIST = new FixedCollections.Copies<Object>(0, null);
    Set EMPTY_SET = new FixedCollections.Members<Object>(EMPTY_LIST);
    Map EMPTY_MAP = new FixedCollections.Pairs<Object, Object>(EMPTY_SET);
}
