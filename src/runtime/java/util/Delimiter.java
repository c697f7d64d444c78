package java.util;

/** What separates a scanner's tokens. Being an interface, it keeps regular expressions out of most programs. */
interface Delimiter {
    /** The offset after a delimiter at the scanner's position, or 0. */
    int endOfLeadingMatch();

    /** The offset of the delimiter that ends the token at {@code start}, or of the end of the input. */
    int endOfToken(int start);
}
