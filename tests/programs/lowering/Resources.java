class Resources {
    record Door(String name, boolean sticks) implements AutoCloseable {
        Door {
            if (name == null) throw new IllegalArgumentException("no door");
            System.out.println("open " + name);
        }

        public void close() {
            System.out.println("close " + name);
            if (sticks) throw new IllegalStateException(name + " sticks");
        }
    }

    static String pass(String second, boolean sticks, boolean trips) {
        try (Door a = new Door("a", sticks); Door none = null; Door b = new Door(second, sticks)) {
            if (trips) throw new RuntimeException("tripped");
            return "through";
        } catch (RuntimeException e) {
            return e.getMessage() + ", suppressed " + e.getSuppressed().length;
        } finally {
            System.out.println("finally");
        }
    }

    public static void main(String[] args) {
        System.out.println(pass("b", false, false));
        System.out.println(pass("b", true, false));
        System.out.println(pass("b", true, true));
        System.out.println(pass(null, false, false));
        Door existing = new Door("c", false);
        try (existing) {
            System.out.println("inside");
        }
    }
}

// expect: open a
// expect: open b
// expect: close b
// expect: close a
// expect: finally
// expect: through
// expect: open a
// expect: open b
// expect: close b
// expect: close a
// expect: finally
// expect: b sticks, suppressed 1
// expect: open a
// expect: open b
// expect: close b
// expect: close a
// expect: finally
// expect: tripped, suppressed 2
// expect: open a
// expect: close a
// expect: finally
// expect: no door, suppressed 0
// expect: open c
// expect: inside
// expect: close c
