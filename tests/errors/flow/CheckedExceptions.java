import java.io.*;

class CheckedExceptions {
    static int shared = read(); // expect error
    int own = read(); // expect error

    static int read() throws IOException {
        return 0;
    }

    static class Risky {
        Risky() throws IOException {}
    }

    static class Heir extends Risky {} // expect error

    void undeclared() throws EOFException {
        read(); // expect error
        new Risky(); // expect error
        try (Closeable resource = null) {} // expect error
        throw new Exception(); // expect error
    }

    void inLambda() throws IOException {
        Runnable lambda = () -> read(); // expect error
    }

    <E extends Exception> void generic(E exception) throws E {
        if (exception != null) throw exception;
        read(); // expect error
    }

    void clauses() {
        try {
        } catch (IOException e) { // expect error
        } catch (Exception e) {
        }
        try {
            read();
        } catch (IOException e) {
        } catch (EOFException e) { // expect error
        }
    }

    void imprecise() throws IOException {
        try {
            read();
        } catch (Exception e) {
            e = new IOException();
            throw e; // expect error
        }
    }
}
