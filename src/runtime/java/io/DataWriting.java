package java.io;

/** The methods of DataOutput that DataOutputStream and RandomAccessFile share. */
interface DataWriting extends DataOutput {
    default void writeBoolean(boolean value) throws IOException {
        write(value ? 1 : 0);
    }

    default void writeByte(int value) throws IOException {
        write(value);
    }

    default void writeShort(int value) throws IOException {
        writeNumber(value, Short.BYTES);
    }

    default void writeChar(int value) throws IOException {
        writeNumber(value, Character.BYTES);
    }

    default void writeInt(int value) throws IOException {
        writeNumber(value, Integer.BYTES);
    }

    default void writeLong(long value) throws IOException {
        writeNumber(value, Long.BYTES);
    }

    default void writeFloat(float value) throws IOException {
        writeInt(Float.floatToIntBits(value));
    }

    default void writeDouble(double value) throws IOException {
        writeLong(Double.doubleToLongBits(value));
    }

    /** Drops the high byte of each character. */
    default void writeBytes(String text) throws IOException {
        for (char unit : text.toCharArray()) {
            write(unit);
        }
    }

    default void writeChars(String text) throws IOException {
        for (char unit : text.toCharArray()) {
            writeChar(unit);
        }
    }

    default void writeUTF(String text) throws IOException {
        ModifiedUtf8.write(text, this);
    }

    private void writeNumber(long value, int size) throws IOException {
        byte[] bytes = new byte[size];
        for (int index = size - 1; index >= 0; index--, value >>= 8) {
            bytes[index] = (byte) value;
        }
        write(bytes, 0, size);
    }
}
