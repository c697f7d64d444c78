package java.io;

/**
 * The format of writeUTF and readUTF: two bytes of length, then each UTF-16 unit on its own as UTF-8 would encode it,
 * except that 0 takes two bytes.
 */
final class ModifiedUtf8 {
    private static final int LONGEST = 0xFFFF;

    private ModifiedUtf8() {}

    static void write(String text, DataOutput out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (char unit : text.toCharArray()) {
            int continuations = unit >= 0x800 ? 2 : unit >= 0x80 || unit == 0 ? 1 : 0;
            bytes.write(continuations == 0 ? unit : 0xFF80 >> continuations | unit >> 6 * continuations);
            while (continuations-- > 0) {
                bytes.write(0x80 | unit >> 6 * continuations & 0x3F);
            }
        }
        if (bytes.size() > LONGEST) {
            throw new UTFDataFormatException("encoded string too long: " + bytes.size() + " bytes");
        }
        out.writeShort(bytes.size());
        out.write(bytes.toByteArray(), 0, bytes.size());
    }

    static String read(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readUnsignedShort()];
        in.readFully(bytes);
        StringBuilder text = new StringBuilder();
        for (int start = 0, end; start < bytes.length; start = end) {
            int first = bytes[start] & 0xFF;
            if (first >= 0x80 && first < 0xC0 || first >= 0xF0) {
                throw malformed(start);
            }
            int size = first < 0x80 ? 1 : first < 0xE0 ? 2 : 3;
            end = start + size;
            if (end > bytes.length) {
                throw new UTFDataFormatException("malformed input: partial character at end");
            }
            int unit = size == 1 ? first : first & 0x7F >> size;
            for (int index = start + 1; index < end; index++) {
                if ((bytes[index] & 0xC0) != 0x80) {
                    throw malformed(start + 2);
                }
                unit = unit << 6 | bytes[index] & 0x3F;
            }
            text.append((char) unit);
        }
        return text.toString();
    }

    private static UTFDataFormatException malformed(int near) {
        return new UTFDataFormatException("malformed input around byte " + near);
    }
}
