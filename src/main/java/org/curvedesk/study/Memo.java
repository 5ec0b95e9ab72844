package org.curvedesk.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.curvedesk.numerics.Progress;

/** Remembers the results for the keys that are in use, so that a change recomputes only what depends on it. */
public final class Memo<K, V> {
    private final Map<K, V> known = new ConcurrentHashMap<>();

    /** The result for each key in order. Results for all other keys are let go. */
    public List<V> all(List<K> keys, Progress progress, BiFunction<K, Progress, V> compute) {
        known.keySet().retainAll(keys);
        List<V> results = new ArrayList<>();
        for (K key : keys) {
            V result = known.get(key);
            if (result == null) {
                result = compute.apply(key, progress.step(results.size(), keys.size()));
                known.put(key, result);
            }
            results.add(result);
        }
        return List.copyOf(results);
    }
}
