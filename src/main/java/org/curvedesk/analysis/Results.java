package org.curvedesk.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.StoredResult;
import org.curvedesk.study.Study;

/**
 * Runs an analysis at most once for the same reads, and remembers refusals too. It holds one result for each analysis
 * and model, the latest. Safe to use from several threads.
 */
public final class Results {
    private static final long PATIENCE_MILLIS = 20;

    private final Map<Object, Trace> kept = new ConcurrentHashMap<>();
    private final Map<Object, Lock> locks = new ConcurrentHashMap<>();

    /** What the study's file brought, by name. */
    private final Map<String, Shelved> shelf = new ConcurrentHashMap<>();

    private record Shelved(StoredResult result, Study saved) {
        boolean holds(Study study) {
            return result.holds(saved, study);
        }
    }

    /** Takes in the results that were saved with this study. */
    public Results restore(Study study, List<StoredResult> stored) {
        stored.forEach(result -> shelf.put(result.name(), new Shelved(result, study)));
        return this;
    }

    /** The slow results that follow from this study, for its file. */
    public List<StoredResult> stored(Study study) {
        SortedMap<String, StoredResult> all = new TreeMap<>();
        shelf.values().stream()
                .filter(each -> each.holds(study))
                .forEach(each -> all.put(each.result.name(), each.result));
        for (Trace trace : kept.values()) {
            if (trace.storage != null && trace.result != null) {
                StoredResult.of(
                                trace.storage.name(),
                                trace.storage.model(),
                                study,
                                trace::holds,
                                List.copyOf(trace.warnings),
                                trace.result)
                        .ifPresent(result -> all.put(result.name(), result));
            }
        }
        return List.copyOf(all.values());
    }

    /** Inputs that compute whatever is not known. */
    public Inputs on(Study study, Progress progress) {
        return new Inputs(this, study, progress, true, new Trace(this));
    }

    /** Inputs that throw {@link Pending} in place of starting background work. */
    public Inputs known(Study study) {
        return new Inputs(this, study, Progress.NONE, false, new Trace(this));
    }

    /** The same results, for work that must not displace these. */
    public Results copy() {
        Results copy = new Results();
        copy.kept.putAll(kept);
        copy.shelf.putAll(shelf);
        return copy;
    }

    /** Lets go of all that no longer follows from this study. */
    public void sweep(Study study) {
        kept.values().removeIf(trace -> !trace.holds(study));
        shelf.values().removeIf(each -> !each.saved.data().equals(study.data()));
    }

    Optional<Trace> find(Analysis<?> analysis, Study study) {
        return Optional.ofNullable(kept.get(analysis.key))
                .filter(trace -> trace.holds(study))
                .or(() -> analysis.storage.flatMap(storage -> unshelve(analysis.key, storage, study)));
    }

    private Optional<Trace> unshelve(Object key, Storage<?> storage, Study study) {
        Shelved found = shelf.get(storage.name());
        if (found == null || !found.holds(study)) {
            return Optional.empty();
        }
        return found.result.value(storage.type()).map(value -> {
            Trace trace = new Trace(key);
            trace.reads.add(found::holds);
            trace.warnings.addAll(found.result.warnings());
            trace.result = value;
            kept.put(key, trace);
            return trace;
        });
    }

    /** Waits for another thread that is at the same analysis, and runs it only if that leaves it unknown. */
    Trace run(Analysis<?> analysis, Study study, Progress progress, Supplier<Trace> work) {
        Lock lock = analysis.isQuick()
                ? new ReentrantLock()
                : locks.computeIfAbsent(analysis.key, key -> new ReentrantLock());
        acquire(lock, progress);
        try {
            return find(analysis, study).orElseGet(() -> {
                kept.remove(analysis.key); // first, so that its memory is free for the new result
                Trace trace = work.get();
                trace.storage = analysis.storage.orElse(null);
                kept.put(analysis.key, trace);
                return trace;
            });
        } finally {
            lock.unlock();
        }
    }

    private static void acquire(Lock lock, Progress progress) {
        while (!lock.tryLock()) {
            progress.stopIfCancelled();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS));
        }
    }
}
