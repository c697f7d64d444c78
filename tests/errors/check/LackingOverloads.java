import java.util.*;

class LackingOverloads {
    void wrong() {
        new Scanner(); // expect error
        new Scanner(5); // expect error
        EnumSet.of(1, 2); // expect error
    }
}
