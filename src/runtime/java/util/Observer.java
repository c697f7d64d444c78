package java.util;

/** Is told of the changes of an Observable. */
@Deprecated
public interface Observer {
    void update(Observable source, Object argument);
}
