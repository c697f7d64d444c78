class Finally {
    static int keepsValue() {
        int value = 1;
        try {
            return value;
        } finally {
            value = 2;
        }
    }

    static int overrides() {
        try {
            throw new IllegalStateException();
        } finally {
            return 3;
        }
    }

    static double cancelledReturn() {
        try {
            return 1.5;
        } finally {
            inner:
            try {
                return 2.5;
            } finally {
                break inner;
            }
        }
    }

    static String everyExit(int way) {
        String log = "";
        for (int round = 0; round < 2; round++) {
            try {
                try {
                    if (round == 1) log += "again ";
                    else if (way == 0) continue;
                    else if (way == 1) break;
                    else if (way == 2) return log + "returned";
                    else if (way == 3) throw new IllegalArgumentException("bad ");
                    else if (way == 4) throw new AssertionError("worse ");
                    else if (way == 5) throw null;
                } catch (IllegalArgumentException | IllegalStateException e) {
                    log += e.getMessage();
                } catch (AssertionError error) {
                    throw new RuntimeException(error.getMessage());
                } finally {
                    log += "inner ";
                }
            } catch (NullPointerException e) {
                log += "null ";
            } catch (Throwable e) {
                log += e.getMessage();
            } finally {
                log += "outer ";
            }
        }
        return log + "end";
    }

    Finally(boolean early) {
        try {
            if (early) return;
        } finally {
            System.out.println("constructed");
        }
    }

    public static void main(String[] args) {
        System.out.println(keepsValue() + " " + overrides() + " " + cancelledReturn());
        for (int way = 0; way < 7; way++) System.out.println(everyExit(way));
        System.out.println(new Finally(true) != null);
        assert everyExit(0) == null : "assertions are off";
        try {
            synchronized (args) {
                System.out.println("locked");
            }
            synchronized ((Object) null) {
                System.out.println("not reached");
            }
        } catch (NullPointerException e) {
            System.out.println("no lock");
        }
    }
}

// expect: 1 3 1.5
// expect: inner outer again inner outer end
// expect: inner outer end
// expect: returned
// expect: bad inner outer again inner outer end
// expect: inner worse outer again inner outer end
// expect: inner null outer again inner outer end
// expect: inner outer again inner outer end
// expect: constructed
// expect: true
// expect: locked
// expect: no lock
