/** What the minimal runtime serves. It must print the same as with the full one. */
class Minimal {
    static int calls = 40;

    static int next() {
        System.out.print('.');
        return ++calls;
    }

    public static void main(String[] args) {
        Shape[] shapes = {new Square(3), new Shape()};
        int[][] grid = new int[2][3];
        String name = shapes.length > 1 ? "é𝄞" : null;
        for (int i = 0; i < shapes.length; i++) {
            grid[i][2] = -shapes[i].area() / (i + 1);
            System.out.println(i + ": " + grid[i][2] + ' ' + (shapes[i] instanceof Square) + " " + name);
        }
        System.out.println("a" + calls + "b" + next() + "c" + next());
        System.out.print(Integer.MIN_VALUE + grid[0][0]);
        System.out.println();
        shapes[1] = shapes[0];
        System.out.println(((Square) shapes[1]).side);
    }
}

class Shape {
    int area() { return 0; }
}

class Square extends Shape {
    Shape unused = null;
    int side;

    Square(int side) { this.side = side; }

    int area() { return side * side; }
}
