/* `&&` and `||` leave their right side alone when the left decides; `^` cannot.
   `print` shows what the machine holds: true is -1, and a character is its code. */
class Lazy {
    int calls;

    bool counted(bool value) {
        calls += 1;
        return value;
    }

    void main() {
        print(false && counted(true)); // expect: 0
        print(true || counted(false)); // expect: -1
        print(calls);                  // expect: 0
        print(true ^ counted(true));   // expect: 0
        print(calls);                  // expect: 1

        char letter = 'a';
        {
            char letter = 'b';
            print(letter);             // expect: 98
        }
        print(letter);                 // expect: 97
    }
}
