// Chains, searches and tables choose alike, at the edges too.
public class Switches {
    static int dense(int value) {
        int result = 0;
        switch (value + 1) {
            case -1: result += 1;
            case 0: result += 2; break;
            case 2: return 7;
            default: result += 100;
            case 3: case 4: result += 4; break;
            case 6: result = 10 / value;
        }
        return result;
    }

    static int sparse(int value) {
        switch (value) {
            case Integer.MIN_VALUE: return 1;
            case -1000: return 2;
            case 1: case 2: case 3: case 4: case 5: case 6: return 3;
            case 77777: return 4;
            case Integer.MAX_VALUE - 1: case Integer.MAX_VALUE: return 5;
        }
        return 0;
    }

    public static void main(String[] args) {
        String line = "";
        for (int value = -4; value < 8; value++) line += " " + dense(value);
        int[] values = {Integer.MIN_VALUE, -1001, -1000, 0, 1, 6, 7, 77777, Integer.MAX_VALUE - 2, Integer.MAX_VALUE};
        line += " |";
        for (int value : values) line += " " + sparse(value);
        System.out.println("results:" + line);
    }
}

// expect: results: 104 104 3 2 104 7 4 4 104 2 104 104 | 1 0 2 0 3 3 0 4 0 5
