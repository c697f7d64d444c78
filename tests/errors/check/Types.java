import java.util.*;

class Types {
    void nothing() {}

    int values(int i, long l, double d, String s, Object o, boolean b, Integer boxed) {
        i = l; // expect error
        i = s; // expect error
        s = i; // expect error
        s = o; // expect error
        byte small = 128; // expect error
        Long wide = 1; // expect error
        if (i = 1) {} // expect error
        while (i) {} // expect error
        i = nothing(); // expect error
        b = 1 < i < 3; // expect error
        b = s < s; // expect error
        b = s == boxed; // expect error
        b = !i; // expect error
        b++; // expect error
        boxed += d; // expect error
        i + 1 = 2; // expect error
        i = (int) b; // expect error
        s = (String) boxed; // expect error
        b = s instanceof Integer; // expect error
        b = i instanceof Integer; // expect error
        b = o instanceof List<String>; // expect error
        b = s instanceof String same; // expect error
        char c = s[0]; // expect error
        int[] numbers = {1, 2.0}; // expect error
        numbers[l] = 0; // expect error
        numbers.length = 3; // expect error
        int notArray = {1}; // expect error
        var unknown = null; // expect error
        var circular = circular + 1; // expect error
        for (char each : s) {} // expect error
        for (String each : numbers) {} // expect error
        synchronized (i) {} // expect error
        if (b) throw s; // expect error
        if (b) return; // expect error
        return d; // expect error
    }

    void jumps(int i) {
        if (i == 0) break; // expect error
        if (i == 1) continue; // expect error
        block: { if (i == 2) continue block; } // expect error
        return i; // expect error
    }

    enum Suit { CLUBS, HEARTS }

    void switches(int i, long l, Suit suit) {
        switch (l) { default: } // expect error
        switch (i) {
            case 1:
            case 2 - 1: // expect error
            case i: // expect error
            case "x": // expect error
        }
        switch (suit) {
            case Suit.CLUBS: // expect error
            case HEART: // expect error
        }
        int a = switch (suit) { case CLUBS -> 1; }; // expect error
        int b = switch (i) { case 1 -> 1; }; // expect error
        int c = switch (i) { case 1 -> 1; default -> { return; } }; // expect error
    }

    void handlers(String s) {
        try (s) {} // expect error
        try {} catch (String e) {} // expect error
        try {} catch (IllegalStateException | RuntimeException e) {} // expect error
    }
}
