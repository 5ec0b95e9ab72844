package org.curvedesk.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Predicate;
import org.curvedesk.base.InputException;
import org.curvedesk.study.Study;
import org.jspecify.annotations.Nullable;

/** What one run of an analysis read, and what came of it. Another thread may look at it while it grows. */
final class Trace {
    final Object key;
    final List<Predicate<Study>> reads = new CopyOnWriteArrayList<>();
    final List<Trace> parts = new CopyOnWriteArrayList<>();
    final Set<String> warnings = new CopyOnWriteArraySet<>();

    /** The part that is being computed now. */
    volatile @Nullable Trace running;

    @Nullable
    Object result;

    @Nullable
    InputException refusal;

    /** Set where a study's file keeps the result. */
    @Nullable
    Storage<?> storage;

    Trace(Object key) {
        this.key = key;
    }

    /** Whether all that was read reads the same in this study. */
    boolean holds(Study study) {
        return reads.stream().allMatch(read -> read.test(study))
                && parts.stream().allMatch(part -> part.holds(study));
    }

    /** The innermost work that is under way. */
    Trace innermost() {
        Trace part = running;
        return part == null ? this : part.innermost();
    }

    /** The result of a part, at any depth. */
    Optional<Object> find(Object wanted) {
        return key.equals(wanted)
                ? Optional.ofNullable(result)
                : parts.stream().flatMap(part -> part.find(wanted).stream()).findFirst();
    }
}
