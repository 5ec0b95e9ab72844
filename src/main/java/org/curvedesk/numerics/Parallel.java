package org.curvedesk.numerics;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Loops over all cores. Each index must write only to its own results, so the core count changes nothing. */
public final class Parallel {
    private Parallel() {}

    /** Runs {@code body} for 0 to {@code count - 1}, and reports each finished index under {@code message}. */
    public static void forEach(int count, Progress progress, String message, IntConsumer body) {
        AtomicInteger done = new AtomicInteger();
        forEach(count, index -> {
            progress.stopIfCancelled();
            body.accept(index);
            progress.report(done.incrementAndGet() / (double) count, message);
        });
    }

    /** Runs {@code body} for 0 to {@code count - 1}. The first failure stops the loop and is rethrown as it is. */
    @SuppressWarnings("ThreadPriorityCheck") // no result depends on it
    public static void forEach(int count, IntConsumer body) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        // Workers draw indices one at a time, so that uneven work still fills every core.
        int workers = Math.min(count, threads());
        int priority = Thread.currentThread().getPriority();
        IntStream.range(0, workers).parallel().forEach(worker -> {
            if (Thread.currentThread().getPriority() != priority) {
                Thread.currentThread().setPriority(priority); // a helper is as urgent as its caller
            }
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    body.accept(index);
                }
            } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
                next.set(count);
            }
        });
        RuntimeException first = failure.get();
        if (first != null) {
            throw first;
        }
    }

    /** One a core; inside a pool of its own, work keeps to that pool's size. */
    private static int threads() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        return pool == null || pool.equals(ForkJoinPool.commonPool())
                ? Runtime.getRuntime().availableProcessors()
                : pool.getParallelism();
    }
}
