class Objects {
    public static void main(String[] args) {
        Shape shape = new Dot();
        for (int round = 0; round < 2; round++) {
            if (shape instanceof Square) ((Square) shape).side++;
            System.out.println(shape.area());
            shape = new Square(3);
        }
    }
}

interface Shape {
    int area();
}

class Dot implements Shape {
    public int area() { return 0; }
}

class Square implements Shape {
    int side;

    Square(int side) { this.side = side; }

    public int area() { return side * side; }
}
