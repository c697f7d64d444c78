// Does nothing, and states a result of its own, which does not count.
public class Range {
    public static void main(String[] args) {} // expect exit: 0
}
