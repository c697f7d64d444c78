class Series {
    private int count, smallest = Integer.MAX_VALUE, largest;

    void add(int number) {
        count++;
        if (number < smallest) smallest = number;
        if (number > largest) largest = number;
    }

    @Override
    public String toString() {
        return count == 0 ? "no numbers" : "count: " + count + "\nrange: " + smallest + " to " + largest;
    }
}
