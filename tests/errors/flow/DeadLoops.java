class DeadLoops {
    void repeated(boolean again) {
        final int once;
        if (false) while (again) once = 1; // expect error
    }

    void cutOff(boolean again) {
        final int never, left;
        while (again) if (false) never = 1;
        while (again) if (false) while (again) { left = 1; break; }
    }
}
