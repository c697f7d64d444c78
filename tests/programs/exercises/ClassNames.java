import java.util.*;

/** Why `Arrays.asList` is no ArrayList: the classes behind the collections, and what they extend. */
public class ClassNames {
    public static void main(String[] args) {
        Map<Integer, Integer> hashed = new HashMap<>(Map.of(1, 2));
        Object[] samples = {
            Arrays.asList(1), List.of(), List.of(1, 2), List.of(1, 2, 3), Set.of(1), Set.of(1, 2, 3), Map.of(), Map.of(1, 2),
            Map.entry(1, 2), Collections.emptyList(), Collections.emptySet(), Collections.emptyMap(),
            Collections.singletonList(1), Collections.singleton(1), Collections.singletonMap(1, 2), Collections.nCopies(2, 1),
            Collections.unmodifiableList(new ArrayList<>()), Collections.unmodifiableMap(hashed), hashed.keySet(),
            hashed.values(), hashed.entrySet().iterator().next(), new ArrayList<>().subList(0, 0),
            new ArrayList<>().iterator(), new TreeMap<>().keySet(),
        };
        for (Object sample : samples) System.out.println(sample.getClass().getName() + " " + sample.getClass().getSimpleName());
        for (Class<?> start : List.of(Stack.class, ArrayList.class, LinkedHashMap.class, TreeMap.class, TreeSet.class)) {
            for (Class<?> type = start; type != null; type = type.getSuperclass()) System.out.print(" < " + type.getSimpleName());
            System.out.println();
        }
        try {
            ArrayList<Integer> list = (ArrayList<Integer>) Arrays.asList(1, 2);
        } catch (ClassCastException mistake) {
            System.out.println(mistake.getMessage());
        }
    }
}
// expect: java.util.Arrays$ArrayList ArrayList
// expect: java.util.ImmutableCollections$ListN ListN
// expect: java.util.ImmutableCollections$List12 List12
// expect: java.util.ImmutableCollections$ListN ListN
// expect: java.util.ImmutableCollections$Set12 Set12
// expect: java.util.ImmutableCollections$SetN SetN
// expect: java.util.ImmutableCollections$MapN MapN
// expect: java.util.ImmutableCollections$Map1 Map1
// expect: java.util.KeyValueHolder KeyValueHolder
// expect: java.util.Collections$EmptyList EmptyList
// expect: java.util.Collections$EmptySet EmptySet
// expect: java.util.Collections$EmptyMap EmptyMap
// expect: java.util.Collections$SingletonList SingletonList
// expect: java.util.Collections$SingletonSet SingletonSet
// expect: java.util.Collections$SingletonMap SingletonMap
// expect: java.util.Collections$CopiesList CopiesList
// expect: java.util.Collections$UnmodifiableRandomAccessList UnmodifiableRandomAccessList
// expect: java.util.Collections$UnmodifiableMap UnmodifiableMap
// expect: java.util.HashMap$KeySet KeySet
// expect: java.util.HashMap$Values Values
// expect: java.util.HashMap$Node Node
// expect: java.util.ArrayList$SubList SubList
// expect: java.util.ArrayList$Itr Itr
// expect: java.util.TreeMap$KeySet KeySet
// expect:  < Stack < Vector < AbstractList < AbstractCollection < Object
// expect:  < ArrayList < AbstractList < AbstractCollection < Object
// expect:  < LinkedHashMap < HashMap < AbstractMap < Object
// expect:  < TreeMap < AbstractMap < Object
// expect:  < TreeSet < AbstractSet < AbstractCollection < Object
// expect: class java.util.Arrays$ArrayList cannot be cast to class java.util.ArrayList (java.util.Arrays$ArrayList and java.util.ArrayList are in module java.base of loader 'bootstrap')
