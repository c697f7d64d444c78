package java.util;

/** An entry in the chain of a hash bucket. */
class HashNode<K, V> extends MapNode<K, V> {
    final int hash;
    HashNode<K, V> next;
    /** Kept up only while the bucket has a BucketTree. */
    HashNode<K, V> previous;

    HashNode(int hash, K key, V value) {
        super(key, value);
        this.hash = hash;
    }
}
