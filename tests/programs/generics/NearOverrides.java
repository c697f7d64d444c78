import java.util.List;

/** With `List<String>` for `T`, a method on another kind of list only overloads; one on a raw list overrides. */
public class NearOverrides {
    static class Table<T> {
        String add(T row) { return "one"; }
    }

    static class Overloading extends Table<List<String>> {
        String add(List<List<String>> rows) { return "many"; }
    }

    static class Overriding extends Table<List<String>> {
        String add(List row) { return "raw"; }
    }

    public static void main(String[] args) {
        List<String> row = List.of("a");
        List<List<String>> rows = List.of(row);
        System.out.println(new Overloading().add(row) + " " + new Overloading().add(rows));
        for (Table<List<String>> table : List.of(new Overloading(), new Overriding())) System.out.println(table.add(row));
    }
}
// expect: one many
// expect: one
// expect: raw
