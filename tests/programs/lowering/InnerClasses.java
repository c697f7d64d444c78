class InnerClasses {
    final String name;

    InnerClasses(String name) {
        this.name = name;
    }

    abstract static class Eager {
        Eager(Object unused) {
            System.out.println(describe());
        }

        abstract String describe();
    }

    class Inner {
        class Deepest {
            String owner() {
                return InnerClasses.this.name;
            }
        }

        String owner() {
            return name;
        }
    }

    class Adopted extends Inner {
        Adopted(InnerClasses other) {
            other.super();
        }

        String owners() {
            return owner() + name;
        }
    }

    class Prologue extends Eager {
        Prologue(int number) {
            super(new Object() {
                {
                    System.out.println(name + number);
                }
            });
        }

        String describe() {
            return "prologue of " + name;
        }
    }

    void locals(long wide) {
        int step = 2;
        class Countdown {
            class Part {
                String show() {
                    return name + wide;
                }
            }

            String from(int start) {
                if (start <= 0) return new Part().show();
                return start + " " + new Object() {
                    String rest() {
                        return new Countdown().from(start - step);
                    }
                }.rest();
            }
        }
        String suffix = name + "!";
        class Loud extends Countdown {
            String from(int start) {
                return super.from(start) + suffix;
            }
        }
        class Indirect {
            Countdown make() {
                return new Loud() {};
            }
        }
        System.out.println(new Indirect().make().from(4));
        new Eager(null) {
            String describe() {
                return "captured before the constructor: " + step + name;
            }
        };
    }

    public static void main(String[] args) {
        InnerClasses a = new InnerClasses("a"), b = new InnerClasses("b");
        System.out.println(a.new Inner().new Deepest().owner() + " " + a.new Adopted(b).owners());
        System.out.println(b.new Inner() {}.owner());
        a.new Prologue(7);
        b.locals(1L << 33);
        try {
            a.new Adopted(null);
        } catch (NullPointerException e) {
            System.out.println("no enclosing instance");
        }
    }
}

// expect: a ba
// expect: b
// expect: a7
// expect: prologue of a
// expect: 4 2 b8589934592b!
// expect: captured before the constructor: 2b
// expect: no enclosing instance
