import java.util.*;

class Account {
    private int balance;
    Account(int balance) {}
    private Account(String secret) {}
    private void audit() {}
}

class Savings extends Account {} // expect error

class Loop {
    Loop() { this(1); } // expect error
    Loop(int n) { this(); }
}

class Early extends Account {
    int rate;
    Early() { super(rate); } // expect error
    Early(int n) { super(n); this(); } // expect error
}

abstract class Shape { abstract double area(); }

class Calls extends Shape {
    void one(int n) {}
    void pair(int a, long b) {}
    void pair(long a, int b) {}

    double area() { return super.area(); } // expect error

    void calls(Account account, List<String> names) {
        one(); // expect error
        one("1"); // expect error
        pair(1, 1); // expect error
        pair("a", "b"); // expect error
        account.audit(); // expect error
        int b = account.balance; // expect error
        new Account("x"); // expect error
        new Shape(); // expect error
        new List<String>(); // expect error
        names.add(1); // expect error
        account.clone(); // expect error
        names.of("a"); // expect error
    }
}
