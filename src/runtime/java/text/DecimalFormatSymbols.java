package java.text;

import java.io.Serializable;
import java.util.Locale;
import mjc.runtime.Locales;
import mjc.runtime.Machine;

/** The characters with which a DecimalFormat writes numbers. */
public class DecimalFormatSymbols implements Cloneable, Serializable {
    private char decimalSeparator;
    private char groupingSeparator;
    private final Locale locale;
    /** Null for that of the locale. */
    private String currencySymbol;

    public DecimalFormatSymbols() {
        this(Locale.getDefault());
    }

    public DecimalFormatSymbols(Locale locale) {
        decimalSeparator = Locales.decimalSeparator(locale);
        groupingSeparator = Locales.groupingSeparator(locale);
        this.locale = locale;
    }

    public static final DecimalFormatSymbols getInstance() {
        return new DecimalFormatSymbols();
    }

    public static final DecimalFormatSymbols getInstance(Locale locale) {
        return new DecimalFormatSymbols(locale);
    }

    public Locale getLocale() {
        return locale;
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
        return currencySymbol != null ? currencySymbol : NumberLayouts.currencySymbol(locale);
    }

    public void setCurrencySymbol(String symbol) {
        currencySymbol = symbol;
    }

    DecimalFormatSymbols copy() {
        DecimalFormatSymbols copy = new DecimalFormatSymbols(locale);
        copy.decimalSeparator = decimalSeparator;
        copy.groupingSeparator = groupingSeparator;
        copy.currencySymbol = currencySymbol;
        return copy;
    }

    public Object clone() {
        return Machine.copyOf(this);
    }
}
