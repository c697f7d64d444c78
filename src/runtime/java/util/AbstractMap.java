package java.util;

import java.io.Serializable;
import mjc.runtime.Machine;

/** Builds a whole map from its set of entries, and from put if it can be changed. */
public abstract class AbstractMap<K, V> implements Map<K, V> {
    private Set<K> keyView;
    private Collection<V> valueView;

    protected AbstractMap() {}

    public abstract Set<Entry<K, V>> entrySet();

    public int size() {
        return entrySet().size();
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    public boolean containsKey(Object key) {
        return advanceTo(entrySet().iterator(), key) != null;
    }

    public boolean containsValue(Object value) {
        return AbstractCollection.advancePast(valueIterator(), value);
    }

    public V get(Object key) {
        Entry<K, V> entry = advanceTo(entrySet().iterator(), key);
        return entry == null ? null : entry.getValue();
    }

    public V put(K key, V value) {
        throw new UnsupportedOperationException();
    }

    public V remove(Object key) {
        Iterator<Entry<K, V>> cursor = entrySet().iterator();
        Entry<K, V> entry = advanceTo(cursor, key);
        if (entry == null) {
            return null;
        }
        V removed = entry.getValue();
        cursor.remove();
        return removed;
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        for (Entry<K, V> entry : ((Map<K, V>) other).entrySet()) {
            put(entry.getKey(), entry.getValue());
        }
    }

    public void clear() {
        entrySet().clear();
    }

    public Set<K> keySet() {
        if (keyView == null) {
            keyView = newKeyView();
        }
        return keyView;
    }

    public Collection<V> values() {
        if (valueView == null) {
            valueView = newValueView();
        }
        return valueView;
    }

    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof Map) || ((Map<?, ?>) other).size() != size()) {
            return false;
        }
        try {
            return isContainedIn((Map<?, ?>) other);
        } catch (ClassCastException | NullPointerException foreignKey) {
            return false;
        }
    }

    public int hashCode() {
        int hash = 0;
        for (Entry<K, V> entry : entrySet()) {
            hash += entry.hashCode();
        }
        return hash;
    }

    public String toString() {
        StringBuilder text = new StringBuilder("{");
        String separator = "";
        for (Entry<K, V> entry : entrySet()) {
            text.append(separator).append(describe(entry.getKey())).append('=').append(describe(entry.getValue()));
            separator = ", ";
        }
        return text.append('}').toString();
    }

    protected Object clone() throws CloneNotSupportedException {
        return withoutViews((AbstractMap<K, V>) super.clone());
    }

    /** The start of a clone, for a subclass that is known to be Cloneable. */
    final AbstractMap<K, V> shallowCopy() {
        return withoutViews((AbstractMap<K, V>) Machine.copyOf(this));
    }

    Set<K> newKeyView() {
        return new MapViews.Keys<K>(this);
    }

    Collection<V> newValueView() {
        return new MapViews.Values<V>(this);
    }

    Iterator<K> keyIterator() {
        return new MappedIterator<Entry<K, V>, K>(entrySet().iterator(), entry -> entry.getKey());
    }

    Iterator<V> valueIterator() {
        return new MappedIterator<Entry<K, V>, V>(entrySet().iterator(), entry -> entry.getValue());
    }

    /** Removes a key, and tells whether it was there. */
    boolean removeKey(Object key) {
        return AbstractCollection.removeNext(keyIterator(), key);
    }

    /** Stores the outcome of a computation, in which null asks for removal. */
    static <K, V> V putOrRemove(Map<K, V> map, K key, V value) {
        if (value != null) {
            map.put(key, value);
        } else if (map.containsKey(key)) {
            map.remove(key);
        }
        return value;
    }

    private AbstractMap<K, V> withoutViews(AbstractMap<K, V> copy) {
        copy.keyView = null;
        copy.valueView = null;
        return copy;
    }

    private boolean isContainedIn(Map<?, ?> other) {
        for (Entry<K, V> entry : entrySet()) {
            V value = entry.getValue();
            if (!Objects.equals(value, other.get(entry.getKey()))
                    || value == null && !other.containsKey(entry.getKey())) {
                return false;
            }
        }
        return true;
    }

    private String describe(Object part) {
        return part == this ? "(this Map)" : String.valueOf(part);
    }

    private Entry<K, V> advanceTo(Iterator<Entry<K, V>> cursor, Object key) {
        while (cursor.hasNext()) {
            Entry<K, V> entry = cursor.next();
            if (Objects.equals(key, entry.getKey())) {
                return entry;
            }
        }
        return null;
    }

    /** An entry that belongs to no map, often used as a pair. */
    public static class SimpleEntry<K, V> extends MapNode<K, V> implements Entry<K, V>, Serializable {
        public SimpleEntry(K key, V value) {
            super(key, value);
        }

        public SimpleEntry(Entry<? extends K, ? extends V> entry) {
            super(entry.getKey(), entry.getValue());
        }
    }

    /** An entry that belongs to no map and cannot be changed. */
    public static class SimpleImmutableEntry<K, V> extends MapNode<K, V> implements Entry<K, V>, Serializable {
        public SimpleImmutableEntry(K key, V value) {
            super(key, value);
        }

        public SimpleImmutableEntry(Entry<? extends K, ? extends V> entry) {
            super(entry.getKey(), entry.getValue());
        }

        public V setValue(V value) {
            throw new UnsupportedOperationException();
        }
    }
}
