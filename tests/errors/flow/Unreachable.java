class Unreachable {
    static class NeverReady {
        static { throw new Error(); } // expect error
    }

    void afterReturn() {
        return;
        afterReturn(); // expect error
        afterReturn();
    }

    int afterEndlessLoop() {
        for (;;) {}
        int reportedOnce; // expect error
    }

    void neverStarted() {
        while (1 > 2) {} // expect error
    }

    void afterBranches(boolean flag) {
        while (flag) {
            if (flag) break;
            else continue;
            flag = false; // expect error
        }
    }

    void breakSwallowedByFinally() {
        while (true) {
            try {
                break;
            } finally {
                return;
            }
        }
        return; // expect error
    }

    Runnable inLambda = () -> {
        throw new Error();
        ; // expect error
    };
}
