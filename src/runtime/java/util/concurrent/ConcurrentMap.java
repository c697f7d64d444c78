package java.util.concurrent;

import java.util.Map;

/** With one thread, every update of a map is atomic already. */
public interface ConcurrentMap<K, V> extends Map<K, V> {
    V putIfAbsent(K key, V value);

    boolean remove(Object key, Object value);

    boolean replace(K key, V expected, V value);

    V replace(K key, V value);
}
