// The properties of characters, in ASCII and beyond.
public class Characters {
    public static void main(String[] args) {
        for (char unit : "aZ7_ éÿЖσ٣中€".toCharArray()) {
            System.out.println("'" + unit + "' " + Character.getType(unit) + " " + Character.isLetter(unit)
                    + " " + Character.isUpperCase(unit) + " " + Character.isWhitespace(unit)
                    + " '" + Character.toUpperCase(unit) + Character.toLowerCase(unit) + "' "
                    + Character.digit(unit, 36));
        }
        System.out.println(Character.forDigit(11, 16) + " " + Character.toChars(0x1F600).length);
    }
}

// expect: 'a' 2 true false false 'Aa' 10
// expect: 'Z' 1 true true false 'Zz' 35
// expect: '7' 9 false false false '77' 7
// expect: '_' 23 false false false '__' -1
// expect: ' ' 12 false false true '  ' -1
// expect: 'é' 2 true false false 'Éé' -1
// expect: 'ÿ' 2 true false false 'Ÿÿ' -1
// expect: 'Ж' 1 true true false 'Жж' -1
// expect: 'σ' 2 true false false 'Σσ' -1
// expect: '٣' 9 false false false '٣٣' 3
// expect: '中' 5 true false false '中中' -1
// expect: '€' 26 false false false '€€' -1
// expect: b 2
