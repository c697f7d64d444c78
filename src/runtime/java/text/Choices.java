package java.text;

/** The style of a choice gap, such as "0#none|1#one|1<many": texts, each with the number from which on it applies. */
final class Choices {
    private static final char AT_MOST = 0x2264;
    private static final char INFINITY = 0x221E;

    private Choices() {}

    /** The last text that applies, or else the first. */
    static String pick(String choices, double number) {
        StringBuilder part = new StringBuilder();
        String chosen = null;
        boolean applies = false;
        boolean isQuoted = false;
        for (int index = 0; index <= choices.length(); index++) {
            char character = index < choices.length() ? choices.charAt(index) : '|';
            if (choices.startsWith("''", index)) {
                part.append(choices.charAt(index++));
            } else if (character == '\'') {
                isQuoted = !isQuoted;
            } else if (!isQuoted && (character == '#' || character == AT_MOST || character == '<')) {
                double limit = Double.parseDouble(part.toString().replace("" + INFINITY, "Infinity"));
                applies = character == '<' ? number > limit : number >= limit;
                part.setLength(0);
            } else if (!isQuoted && character == '|') {
                chosen = applies || chosen == null ? part.toString() : chosen;
                applies = false;
                part.setLength(0);
            } else {
                part.append(character);
            }
        }
        return chosen;
    }
}
