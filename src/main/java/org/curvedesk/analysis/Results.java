package org.curvedesk.analysis;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.Study;

/**
 * Runs an analysis at most once for the same reads, and remembers refusals too. It holds one result for each analysis
 * and model, the latest. Safe to use from several threads.
 */
public final class Results {
    private static final long PATIENCE_MILLIS = 20;

    private final Map<Object, Trace> kept = new ConcurrentHashMap<>();
    private final Map<Object, Lock> locks = new ConcurrentHashMap<>();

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
        return copy;
    }

    /** Lets go of all that no longer follows from this study. */
    public void sweep(Study study) {
        kept.values().removeIf(trace -> !trace.holds(study));
    }

    Optional<Trace> find(Analysis<?> analysis, Study study) {
        return Optional.ofNullable(kept.get(analysis.key)).filter(trace -> trace.holds(study));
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
