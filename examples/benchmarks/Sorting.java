// Sorting objects with a chain of comparators.
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

public class Sorting {
    record Student(String name, int grade) {}

    public static void main(String[] args) {
        Random random = new Random(1);
        List<Student> students = new ArrayList<>();
        for (int i = 0; i < 60000; i++) students.add(new Student("s" + random.nextInt(100000), random.nextInt(100)));
        students.sort(Comparator.comparingInt(Student::grade).reversed().thenComparing(Student::name));
        System.out.println(students.get(0).name() + " " + students.get(students.size() / 2).name());
    }
}
