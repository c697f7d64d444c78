package java.io;

import mjc.runtime.Ranges;

/** The methods of DataInput that DataInputStream and RandomAccessFile share. */
interface DataReading extends DataInput {
    int read() throws IOException;

    int read(byte[] buffer, int offset, int length) throws IOException;

    default void readFully(byte[] buffer) throws IOException {
        readFully(buffer, 0, buffer.length);
    }

    default void readFully(byte[] buffer, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, buffer.length);
        for (int done = 0; done < length; ) {
            int count = read(buffer, offset + done, length - done);
            if (count < 0) {
                throw new EOFException();
            }
            done += count;
        }
    }

    default int readUnsignedByte() throws IOException {
        int value = read();
        if (value < 0) {
            throw new EOFException();
        }
        return value;
    }

    default int readUnsignedShort() throws IOException {
        return readUnsignedByte() << 8 | readUnsignedByte();
    }

    default boolean readBoolean() throws IOException {
        return readUnsignedByte() != 0;
    }

    default byte readByte() throws IOException {
        return (byte) readUnsignedByte();
    }

    default short readShort() throws IOException {
        return (short) readUnsignedShort();
    }

    default char readChar() throws IOException {
        return (char) readUnsignedShort();
    }

    default int readInt() throws IOException {
        return readUnsignedShort() << 16 | readUnsignedShort();
    }

    default long readLong() throws IOException {
        return (long) readInt() << 32 | readInt() & 0xFFFFFFFFL;
    }

    default float readFloat() throws IOException {
        return Float.intBitsToFloat(readInt());
    }

    default double readDouble() throws IOException {
        return Double.longBitsToDouble(readLong());
    }

    default String readUTF() throws IOException {
        return ModifiedUtf8.read(this);
    }
}
