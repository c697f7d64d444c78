// Interfaces, records and formatted output. The listing shows a virtual call and arithmetic on doubles.
public class Shapes {
    interface Shape {
        double area();
    }

    record Circle(double radius) implements Shape {
        public double area() {
            return Math.PI * radius * radius;
        }
    }

    record Rectangle(int width, int height) implements Shape {
        public double area() {
            return width * height;
        }
    }

    public static void main(String[] args) {
        Shape[] shapes = {new Circle(1.5), new Rectangle(2, 3)};
        for (Shape shape : shapes) {
            System.out.printf("%-30s %6.2f%n", shape, shape.area());
        }
    }
}
// expect: Circle[radius=1.5]               7.07
// expect: Rectangle[width=2, height=3]     6.00
