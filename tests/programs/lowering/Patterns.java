// java 25
sealed interface Shape permits Circle, Square, Group, Corner {}
record Circle(double radius) implements Shape {}
record Square(long side) implements Shape {}
record Group(Shape first, Shape second) implements Shape {}
enum Corner implements Shape { LEFT, RIGHT }
record Box<T>(T content) {}
record Loud(int value) {
    public int value() {
        if (value < 0) throw new IllegalStateException("negative");
        return value;
    }
}

String describe(Shape shape) {
    return switch (shape) {
        case Circle(double radius) when radius > 10 -> "wide";
        case Circle _, Square _ -> "plain";
        case Group(Circle(var radius), Square(long side)) -> radius + " and " + side;
        case Group(Group inner, _) -> "nested " + describe(inner);
        case Group(Circle _, _), Group(Square _, _), Group(Corner _, _) -> "group";
        case Corner.LEFT -> "left";
        case Corner.RIGHT -> "right";
    };
}

String constants(Integer number, String text, Corner corner) {
    String result = switch (number) {
        case null -> "none";
        case 1, 2 -> "few";
        case Integer large when large > 99 -> "many";
        default -> "some";
    };
    switch (text) {
        case "a": result += " a";
        case String _ when corner == null: result += " fell"; break;
        case null, default: result += " other";
    }
    return result + switch (corner) { case Corner.LEFT -> " <"; case RIGHT -> " >"; case null -> " ?"; };
}

void attempt(Supplier<Object> action) {
    try {
        IO.println(action.get());
    } catch (RuntimeException failure) {
        IO.println(failure.getClass().getName() + " " + failure.getCause());
    }
}

void main() {
    Group pair = new Group(new Circle(1.5), new Square(2));
    Shape[] shapes = {new Circle(11), new Square(1), pair, new Group(pair, null), new Group(Corner.LEFT, null), Corner.RIGHT,
        new Group(null, null), null};
    for (Shape shape : shapes) attempt(() -> describe(shape));
    IO.println(constants(null, "a", Corner.LEFT) + "; " + constants(2, "b", null) + "; " + constants(100, null, Corner.RIGHT));

    Box<Box<String>> boxes = new Box<>(new Box<>(null));
    if (boxes instanceof Box(Box(var text))) IO.println("a total pattern takes " + text);
    Object wide = boxes;
    IO.println(wide instanceof Box(Box(String _)));
    attempt(() -> new Loud(-1) instanceof Loud(int _));
    attempt(() -> switch ((Object) new Loud(3)) {
        case Loud(int value) when IntStream.range(0, 5).anyMatch(other -> other == value) -> {
            IntSupplier later = () -> 2 * value;
            yield later.getAsInt();
        }
        default -> 0;
    });
    found: for (Object each : List.of(1, new int[] {7}, "end", 2)) {
        switch (each) {
            case int[] numbers -> IO.println(numbers[0]);
            case String _ -> { break found; }
            default -> { continue; }
        }
    }
}
// expect: wide
// expect: plain
// expect: 1.5 and 2
// expect: nested 1.5 and 2
// expect: group
// expect: right
// expect: java.lang.MatchException null
// expect: java.lang.NullPointerException null
// expect: none a fell <; few fell ?; many other >
// expect: a total pattern takes null
// expect: false
// expect: java.lang.MatchException java.lang.IllegalStateException: negative
// expect: 6
// expect: 7
