package java.time;

import java.util.HashMap;
import java.util.Map;
import mjc.runtime.time.Zone;

/** ZoneId inherits its one constant from here, so that it is made only in a program that asks for it. */
interface ShortZoneIds {
    Map<String, String> SHORT_IDS = make();

    private static Map<String, String> make() {
        Map<String, String> zones = new HashMap<String, String>();
        String[] pairs = Zone.shortIds();
        for (int index = 0; index < pairs.length; index += 2) {
            zones.put(pairs[index], pairs[index + 1]);
        }
        return Map.copyOf(zones);
    }
}
