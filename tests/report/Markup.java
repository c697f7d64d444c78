// The program whose report check.js opens. Its text would be markup if the page did not escape it.
public class Markup {
    static int fib(int n) {
        if (n < 2) return n;
        return fib(n - 1) + fib(n - 2);
    }

    public static void main(String[] args) {
        System.out.println(fib(12));
        System.out.println("</code></script><img src=x onerror='document.title=1'> &lt;");
    }
}
