class ArrayStores {
    static class Animal {}

    static class Cat extends Animal {}

    static int say(int value) {
        System.out.println(value);
        return value;
    }

    public static void main(String[] args) {
        long[][][] cube = new long[say(2)][say(1)][];
        long[][][] copy = cube.clone();
        System.out.println((copy != cube) + " " + (copy[1] == cube[1]) + " " + cube[1][0]);
        Animal[] animals = new Cat[1];
        Cat[] cats = (Cat[]) animals;
        cats[0] = new Cat();
        animals[0] = null;
        try {
            animals[say(0)] = new Animal();
        } catch (ArrayStoreException e) {
            System.out.println(e.getMessage());
        }
        try {
            cube[0][0][say(3)] = say(4);
        } catch (NullPointerException e) {
            System.out.println("checked after the value");
        }
    }
}

// expect: 2
// expect: 1
// expect: true true null
// expect: 0
// expect: ArrayStores$Animal
// expect: 3
// expect: 4
// expect: checked after the value
