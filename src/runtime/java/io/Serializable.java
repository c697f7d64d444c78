package java.io;

/** Marks the classes whose instances Java could write to a stream. Here it is only a marker. */
public interface Serializable {}
