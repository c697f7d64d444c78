import java.awt.*;
import java.net.Socket;
import java.net.URL; // expect error
import java.util.*;
import javax.swing.*;

class Lacking {
    static void kind(URL address) {}
    static void kind(List<URL> addresses) {}
    static void kind(Map<URL, URL> links) {}

    void use() {
        kind(null);
        new JFrame(); // expect error
        new JFrame();
    }
}
