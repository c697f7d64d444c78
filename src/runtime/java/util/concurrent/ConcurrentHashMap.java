package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A hash map that refuses null, and that may change while it is iterated. */
@mjc.runtime.Shows("map buckets table.buckets by next")
public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, Serializable {
    private static final int DEFAULT_LENGTH = 16;
    private final TolerantTable<K, V> table;

    public ConcurrentHashMap() {
        table = new TolerantTable<K, V>(DEFAULT_LENGTH);
    }

    public ConcurrentHashMap(int capacity) {
        this(capacity, 0.75f);
    }

    public ConcurrentHashMap(int capacity, float loadFactor) {
        this(capacity, loadFactor, 1);
    }

    public ConcurrentHashMap(int capacity, float loadFactor, int threads) {
        if (capacity < 0 || !(loadFactor > 0) || threads <= 0) {
            throw new IllegalArgumentException();
        }
        table = new TolerantTable<K, V>((int) (1.0 + Math.max(capacity, threads) / loadFactor));
    }

    public ConcurrentHashMap(Map<? extends K, ? extends V> source) {
        this();
        putAll(source);
    }

    public static <K> KeySetView<K, Boolean> newKeySet() {
        return new ConcurrentHashMap<K, Boolean>().keySet(true);
    }

    public static <K> KeySetView<K, Boolean> newKeySet(int capacity) {
        return new ConcurrentHashMap<K, Boolean>(capacity).keySet(true);
    }

    public int size() {
        return table.size;
    }

    public long mappingCount() {
        return table.size;
    }

    public V get(Object key) {
        return table.get(key);
    }

    public boolean containsKey(Object key) {
        return table.get(key) != null;
    }

    public boolean containsValue(Object value) {
        return super.containsValue(Objects.requireNonNull(value));
    }

    public boolean contains(Object value) {
        return containsValue(value);
    }

    public V put(K key, V value) {
        return table.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        table.makeRoomFor(other.size());
        super.putAll(other);
    }

    public V putIfAbsent(K key, V value) {
        Objects.requireNonNull(value);
        return containsKey(key) ? get(key) : put(key, value);
    }

    public V remove(Object key) {
        return table.remove(key);
    }

    public boolean remove(Object key, Object value) {
        return value != null && value.equals(get(key)) && remove(key) != null;
    }

    public V replace(K key, V value) {
        Objects.requireNonNull(value);
        return containsKey(key) ? put(key, value) : null;
    }

    public boolean replace(K key, V expected, V value) {
        Objects.requireNonNull(value);
        return Objects.requireNonNull(expected).equals(get(key)) && put(key, value) != null;
    }

    public KeySetView<K, V> keySet() {
        return new KeySetView<K, V>(this, null);
    }

    public KeySetView<K, V> keySet(V valueOfAdded) {
        return new KeySetView<K, V>(this, Objects.requireNonNull(valueOfAdded));
    }

    public Enumeration<K> keys() {
        return Collections.enumeration(keySet());
    }

    public Enumeration<V> elements() {
        return Collections.enumeration(values());
    }

    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<Entry<K, V>>() {
            public int size() {
                return table.size;
            }

            public Iterator<Entry<K, V>> iterator() {
                return table.iterator();
            }
        };
    }

    private Collection<K> plainKeys() {
        return super.keySet();
    }

    /** The keys, as a set that can also be added to if it was given a value for new keys. */
    @mjc.runtime.Shows("list items map each key")
    public static class KeySetView<K, V> extends AbstractSet<K> implements Serializable {
        private final ConcurrentHashMap<K, V> map;
        private final V valueOfAdded;

        KeySetView(ConcurrentHashMap<K, V> map, V valueOfAdded) {
            this.map = map;
            this.valueOfAdded = valueOfAdded;
        }

        public ConcurrentHashMap<K, V> getMap() {
            return map;
        }

        public V getMappedValue() {
            return valueOfAdded;
        }

        public int size() {
            return map.size();
        }

        public Iterator<K> iterator() {
            return map.plainKeys().iterator();
        }

        public boolean contains(Object key) {
            return map.containsKey(key);
        }

        public boolean add(K key) {
            if (valueOfAdded == null) {
                throw new UnsupportedOperationException();
            }
            return map.putIfAbsent(key, valueOfAdded) == null;
        }

        public boolean remove(Object key) {
            return map.remove(key) != null;
        }
    }
}
