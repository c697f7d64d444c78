class Unassigned {
    void locals(boolean flag, int[] numbers) {
        int never;
        never++; // expect error
        int itself = itself + 1; // expect error
        int oneBranch;
        if (flag) oneBranch = 1;
        numbers[0] = oneBranch; // expect error
        numbers[1] = oneBranch;
        int inLoop;
        for (int number : numbers) inLoop = number;
        numbers[inLoop] = 0; // expect error
        int lazily;
        if (flag || (lazily = 1) > 0) numbers[0] = lazily; // expect error
        int asserted;
        assert (asserted = 1) > 0;
        numbers[0] = asserted; // expect error
        int tried;
        try {
            tried = 1;
        } catch (RuntimeException e) {
            numbers[0] = tried; // expect error
        }
        switch (numbers[0]) {
            case 0:
                int skipped = 1;
            case 1:
                numbers[0] = skipped; // expect error
        }
        int captured;
        Runnable early = () -> numbers[0] = captured; // expect error
        captured = 1;
    }
}
