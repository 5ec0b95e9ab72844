package org.curvedesk.debt.ledger;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.curvedesk.forecast.CurvePaths;

/** Results by block of paths, kept if all of them are small against the heap, and only while memory lasts. */
final class KeptBlocks<T> {
    private final boolean keep;
    private final AtomicReferenceArray<SoftReference<T>> kept;

    KeptBlocks(CurvePaths paths, int doublesAPath) {
        keep = (long) Double.BYTES * paths.paths() * doublesAPath
                < Runtime.getRuntime().maxMemory() / 5;
        kept = new AtomicReferenceArray<>(paths.blocks());
    }

    T get(int block, IntFunction<T> make) {
        SoftReference<T> reference = kept.get(block);
        T found = reference == null ? null : reference.get();
        if (found == null) {
            found = make.apply(block);
            if (keep) {
                kept.set(block, new SoftReference<>(found));
            }
        }
        return found;
    }
}
