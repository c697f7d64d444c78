// Two names for one node. Step through it in the debugger, and watch the list change through `second`.
class LinkedNodes {
    static class Node {
        int value;
        Node next;

        Node(int value, Node next) {
            this.value = value;
            this.next = next;
        }
    }

    public static void main(String[] args) {
        Node list = new Node(1, new Node(2, new Node(3, null)));
        Node second = list.next;
        second.value = 20;
        int sum = 0;
        for (Node node = list; node != null; node = node.next) {
            sum += node.value;
        }
        System.out.println(sum); // expect: 24
    }
}
