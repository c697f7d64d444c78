package java.text;

import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import mjc.runtime.time.PatternPieces;

/** A piece of a SimpleDateFormat's pattern: a letter so many times, or else a text. */
record DatePiece(char letter, int count, String text) {
    /** The letters of the fields, in Calendar's order. */
    private static final String FIELDS = "GyMwWdDEFaKHmsS";

    static List<DatePiece> allOf(String pattern) {
        List<DatePiece> pieces = new ArrayList<DatePiece>();
        for (PatternPieces piece = new PatternPieces(pattern); piece.advance(); ) {
            if (piece.text == null) {
                throw new IllegalArgumentException("Unterminated quote");
            }
            if (piece.letter != 0 && (FIELDS + "YLuhkzZX").indexOf(piece.letter) < 0) {
                throw new IllegalArgumentException("Illegal pattern character '" + piece.letter + "'");
            }
            if (piece.letter == 'X' && piece.count > 3) {
                throw new IllegalArgumentException("invalid ISO 8601 format: length=" + piece.count);
            }
            pieces.add(new DatePiece(piece.letter, piece.count, piece.text));
        }
        return pieces;
    }

    /** The field of Calendar. Some letters only count another's in their own way. */
    int field() {
        int variant = "YLuhk".indexOf(letter);
        return FIELDS.indexOf(variant < 0 ? letter : "yMEKH".charAt(variant));
    }

    boolean isName() {
        return letter == 'G' || letter == 'E' || letter == 'a' || field() == Calendar.MONTH && count > 2;
    }

    boolean isNumber() {
        return field() >= 0 && !isName();
    }
}
