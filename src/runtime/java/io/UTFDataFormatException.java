package java.io;

/** A string does not fit the format of writeUTF and readUTF. */
public class UTFDataFormatException extends IOException {
    public UTFDataFormatException() {}

    public UTFDataFormatException(String message) {
        super(message);
    }
}
