class Statics {
    public static void main(String[] args) {
        System.out.println(Table.size);
        System.out.println("done");
    }
}

class Table {
    static int size = 3;
}
