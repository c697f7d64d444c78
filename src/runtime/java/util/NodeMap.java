package java.util;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A map that keeps each entry in a node. A subclass says how to find, add, remove and walk nodes; the views, the
 * iterators and the rest of Map are built on that here.
 */
abstract class NodeMap<K, V> extends AbstractMap<K, V> {
    /** Counts the changes of structure, so that iterators can tell when they are out of date. */
    int modCount;

    /** Returns null for an absent key. */
    abstract MapNode<K, V> findNode(Object key);

    /** Adds a key that is known to be absent. */
    abstract void addNode(K key, V value);

    abstract void removeNode(MapNode<K, V> node);

    abstract MapNode<K, V> firstNode();

    abstract MapNode<K, V> nodeAfter(MapNode<K, V> node);

    public abstract int size();

    public abstract void clear();

    /** The map that holds the nodes and counts the changes: another one, if this is a view. */
    NodeMap<K, V> owner() {
        return this;
    }

    /** Removes a node for an iterator, which relies on the others keeping their order. */
    void removeVisited(MapNode<K, V> node) {
        removeNode(node);
    }

    /** Notes that a present key was used. */
    void touch(MapNode<K, V> node) {}

    /** Looks a key up for computeIfAbsent, compute or merge, which may go on to add it. */
    MapNode<K, V> findForUpdate(K key) {
        return findNode(key);
    }

    public boolean containsKey(Object key) {
        return findNode(key) != null;
    }

    public V get(Object key) {
        return valueOr(key, null);
    }

    public V getOrDefault(Object key, V fallback) {
        return valueOr(key, fallback);
    }

    public V put(K key, V value) {
        return store(key, value, true);
    }

    public V putIfAbsent(K key, V value) {
        return store(key, value, false);
    }

    public V remove(Object key) {
        MapNode<K, V> node = findNode(key);
        if (node == null) {
            return null;
        }
        removeNode(node);
        return node.value;
    }

    public boolean remove(Object key, Object value) {
        return removeIfFound(findPair(key, value));
    }

    public V replace(K key, V value) {
        MapNode<K, V> node = findNode(key);
        return node == null ? null : reuse(node, value, true);
    }

    public boolean replace(K key, V expected, V value) {
        MapNode<K, V> node = findPair(key, expected);
        if (node != null) {
            reuse(node, value, true);
        }
        return node != null;
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        MapNode<K, V> node = findForUpdate(key);
        if (node != null && node.value != null) {
            touch(node);
            return node.value;
        }
        int knownChanges = owner().modCount;
        V value = function.apply(key);
        owner().checkUnchanged(knownChanges);
        return value == null ? null : update(node, key, value);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        MapNode<K, V> node = findNode(key);
        if (node == null || node.value == null) {
            return null;
        }
        return update(node, key, this.<K>applyChecked(function, key, node.value));
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        MapNode<K, V> node = findForUpdate(key);
        return update(node, key, this.<K>applyChecked(function, key, node == null ? null : node.value));
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        if (value == null || function == null) {
            throw new NullPointerException();
        }
        MapNode<K, V> node = findForUpdate(key);
        boolean absent = node == null || node.value == null;
        return update(node, key, absent ? value : this.<V>applyChecked(function, node.value, value));
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int knownChanges = owner().modCount;
        for (MapNode<K, V> node = firstNode(); node != null; node = nodeAfter(node)) {
            action.accept(node.key, node.value);
            owner().checkUnchanged(knownChanges);
        }
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        for (MapNode<K, V> node = firstNode(); node != null; node = nodeAfter(node)) {
            node.value = this.<K>applyChecked(function, node.key, node.value);
        }
    }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this);
    }

    Iterator<K> keyIterator() {
        return new NodeIterator<K, V, K>(this, NodeIterator.KEYS);
    }

    Iterator<V> valueIterator() {
        return new NodeIterator<K, V, V>(this, NodeIterator.VALUES);
    }

    boolean removeKey(Object key) {
        return removeIfFound(findNode(key));
    }

    /** Adds the key or, if it is present, returns its value and replaces that when asked to or when it is null. */
    V store(K key, V value, boolean overwrite) {
        MapNode<K, V> node = findNode(key);
        if (node != null) {
            return reuse(node, value, overwrite);
        }
        addNode(key, value);
        return null;
    }

    final V reuse(MapNode<K, V> node, V value, boolean overwrite) {
        V present = node.value;
        if (overwrite || present == null) {
            node.value = value;
        }
        touch(node);
        return present;
    }

    MapNode<K, V> findPair(Object key, Object value) {
        MapNode<K, V> node = findNode(key);
        return node != null && Objects.equals(value, node.value) ? node : null;
    }

    final void checkUnchanged(int knownChanges) {
        if (modCount != knownChanges) {
            throw new ConcurrentModificationException();
        }
    }

    /** Copies without going through put, which a subclass may have overridden. */
    final void storeAll(Map<? extends K, ? extends V> other) {
        for (Entry<K, V> entry : ((Map<K, V>) other).entrySet()) {
            store(entry.getKey(), entry.getValue(), true);
        }
    }

    private V valueOr(Object key, V fallback) {
        MapNode<K, V> node = findNode(key);
        if (node == null) {
            return fallback;
        }
        touch(node);
        return node.value;
    }

    private boolean removeIfFound(MapNode<K, V> node) {
        if (node != null) {
            removeNode(node);
        }
        return node != null;
    }

    private <A> V applyChecked(BiFunction<? super A, ? super V, ? extends V> function, A first, V second) {
        int knownChanges = owner().modCount;
        V result = function.apply(first, second);
        owner().checkUnchanged(knownChanges);
        return result;
    }

    /** Stores the outcome of a computation, in which null asks for removal. */
    private V update(MapNode<K, V> node, K key, V value) {
        if (value == null) {
            removeIfFound(node);
        } else if (node == null) {
            addNode(key, value);
        } else {
            reuse(node, value, true);
        }
        return value;
    }
}
