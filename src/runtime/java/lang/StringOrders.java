package java.lang;

import java.util.Comparator;

/** String inherits its one constant from here, so that it has no initialiser. */
interface StringOrders {
    Comparator<String> CASE_INSENSITIVE_ORDER = String::compareToIgnoreCase;
}
