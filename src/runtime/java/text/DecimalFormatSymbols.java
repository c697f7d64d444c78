package java.text;

import java.io.Serializable;
import java.util.Locale;
import mjc.runtime.Locales;
import mjc.runtime.Machine;

/** The characters with which a DecimalFormat writes numbers. */
public class DecimalFormatSymbols implements Cloneable, Serializable {
    private char decimalSeparator;
    private char groupingSeparator;
    private String currencySymbol;

    public DecimalFormatSymbols() {
        this(Locale.getDefault());
    }

    public DecimalFormatSymbols(Locale locale) {
        decimalSeparator = Locales.decimalSeparator(locale);
        groupingSeparator = Locales.groupingSeparator(locale);
        currencySymbol = switch (locale.getCountry()) {
            case "US", "CA", "AU", "NZ" -> "$";
            case "GB" -> "\u00A3";
            case "BR" -> "R$";
            case "AT", "BE", "DE", "ES", "FI", "FR", "GR", "IE", "IT", "NL", "PT" -> "\u20AC";
            default -> "\u00A4";
        };
    }

    public static final DecimalFormatSymbols getInstance() {
        return new DecimalFormatSymbols();
    }

    public static final DecimalFormatSymbols getInstance(Locale locale) {
        return new DecimalFormatSymbols(locale);
    }

    public char getDecimalSeparator() {
        return decimalSeparator;
    }

    public void setDecimalSeparator(char separator) {
        decimalSeparator = separator;
    }

    public char getGroupingSeparator() {
        return groupingSeparator;
    }

    public void setGroupingSeparator(char separator) {
        groupingSeparator = separator;
    }

    public String getCurrencySymbol() {
        return currencySymbol;
    }

    public void setCurrencySymbol(String symbol) {
        currencySymbol = symbol;
    }

    DecimalFormatSymbols copy() {
        DecimalFormatSymbols copy = new DecimalFormatSymbols();
        copy.decimalSeparator = decimalSeparator;
        copy.groupingSeparator = groupingSeparator;
        copy.currencySymbol = currencySymbol;
        return copy;
    }

    public Object clone() {
        return Machine.copyOf(this);
    }
}
