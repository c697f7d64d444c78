package java.util;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Bytes as text, six bits to a character (RFC 4648). */
public class Base64 {
    private static final String SHARED = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    private Base64() {}

    public static Encoder getEncoder() {
        return new Encoder(SHARED + "+/", true);
    }

    public static Encoder getUrlEncoder() {
        return new Encoder(SHARED + "-_", true);
    }

    public static Decoder getDecoder() {
        return new Decoder(SHARED + "+/");
    }

    public static Decoder getUrlDecoder() {
        return new Decoder(SHARED + "-_");
    }

    public static class Encoder {
        private final String alphabet;
        private final boolean pads;

        private Encoder(String alphabet, boolean pads) {
            this.alphabet = alphabet;
            this.pads = pads;
        }

        public Encoder withoutPadding() {
            return new Encoder(alphabet, false);
        }

        public byte[] encode(byte[] bytes) {
            return encodeToString(bytes).getBytes(StandardCharsets.ISO_8859_1);
        }

        public String encodeToString(byte[] bytes) {
            StringBuilder text = new StringBuilder();
            int bits = 0;
            int count = 0;
            for (byte value : bytes) {
                bits = bits << 8 | value & 0xFF;
                for (count += 8; count >= 6; count -= 6) {
                    text.append(alphabet.charAt(bits >> count - 6 & 63));
                }
            }
            if (count > 0) {
                text.append(alphabet.charAt(bits << 6 - count & 63));
            }
            return text.append("=".repeat(pads ? -text.length() & 3 : 0)).toString();
        }
    }

    public static class Decoder {
        private final String alphabet;

        private Decoder(String alphabet) {
            this.alphabet = alphabet;
        }

        public byte[] decode(byte[] text) {
            return decode(new String(text, StandardCharsets.ISO_8859_1));
        }

        public byte[] decode(String text) {
            int end = text.contains("=") ? text.indexOf('=') : text.length();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            int bits = 0;
            for (int index = 0; index < end; index++) {
                int digit = alphabet.indexOf(text.charAt(index));
                if (digit < 0) {
                    String code = Integer.toString((byte) text.charAt(index), 16);
                    throw new IllegalArgumentException("Illegal base64 character " + code);
                }
                bits = bits << 6 | digit;
                if (index % 4 > 0) {
                    bytes.write(bits >> 6 - index % 4 * 2);
                }
            }
            if (end % 4 == 1) {
                throw new IllegalArgumentException("Last unit does not have enough valid bits");
            }
            if (end < text.length() && !text.substring(end).equals("=".repeat(-end & 3))) {
                throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
            }
            return bytes.toByteArray();
        }
    }
}
