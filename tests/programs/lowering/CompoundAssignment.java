class CompoundAssignment {
    static class Cell<T> {
        T value;
    }

    static String log = "";
    static Integer[] boxes = {1, 2};
    static int counter;

    static <T> T note(String step, T value) {
        log += step;
        return value;
    }

    public static void main(String[] args) {
        byte small = 127;
        small++;
        small >>>= 1;
        char letter = 'a';
        letter += 1.9;
        int whole = 7;
        whole *= 1.5;
        whole += whole++ + ++whole;
        long wide = 1;
        wide <<= 65;
        float real = 0.5f;
        System.out.println(small + " " + letter + " " + whole + " " + wide + " " + real-- + " " + real);

        note("a", boxes)[note("i", 1)] += note("v", 40);
        System.out.println(log + " " + boxes[1]++ + " " + --boxes[0] + " " + boxes[1]);
        Character boxedLetter = 'x';
        Byte boxedByte = 127;
        Boolean flag = true;
        boxedLetter++;
        boxedByte++;
        flag &= whole < 0;
        System.out.println(boxedLetter + " " + boxedByte + " " + flag);

        Integer big = 1000, same = big;
        System.out.println(big++ == same);

        Cell<Integer> cell = new Cell<>();
        cell.value = 1;
        cell.value <<= 4;
        Cell<String> text = new Cell<>();
        text.value += 1 + 2;
        text.value += "x" + 1 + 2;
        Object anything = 5;
        anything += "!";
        System.out.println(cell.value + " " + text.value + " " + anything);

        String[] words = {"a", "b"};
        int index = 0;
        words[index++] += index;
        words[index] += (index = 0);
        System.out.println(words[0] + words[1]);

        note("r", (CompoundAssignment) null).counter += 2;
        try {
            words[2] += note("never", "");
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(log + " " + counter);
        }
    }
}

// expect: -64 b 32 2 0.5 -0.5
// expect: aiv 42 0 43
// expect: y -128 false
// expect: true
// expect: 16 null3x12 5!
// expect: a1b0
// expect: aivr 2
