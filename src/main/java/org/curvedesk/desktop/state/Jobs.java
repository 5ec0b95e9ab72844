package org.curvedesk.desktop.state;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.curvedesk.numerics.Progress;

/** The window's background threads, and the list of what runs on them. */
public final class Jobs {
    private final ObservableList<Job<?>> running = FXCollections.observableArrayList();

    @SuppressWarnings("ThreadPriorityCheck") // no result depends on it
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "curvedesk-job");
        thread.setDaemon(true);
        thread.setPriority(Thread.MIN_PRIORITY); // the window comes first
        return thread;
    });

    public ObservableList<Job<?>> running() {
        return running;
    }

    void started(Job<?> job, Runnable work) {
        running.remove(job);
        running.add(job);
        if (!threads.isShutdown()) {
            threads.execute(work);
        }
    }

    void ended(Job<?> job) {
        running.remove(job);
    }

    /** Runs work that is asked for once, such as reading or writing a file. */
    public <V> Job<V> once(String title, Function<Progress, V> work, Consumer<V> done, Consumer<Throwable> failed) {
        Job<V> job = new Job<>(this);
        job.state().addListener((property, before, now) -> {
            job.result().ifPresent(done);
            job.failure().ifPresent(failed);
        });
        job.request(title, title, work);
        return job;
    }

    /** A job whose work ends in a step for the window's thread. Only its newest request takes that step. */
    public Job<Runnable> errand(Consumer<Throwable> failed) {
        Job<Runnable> job = new Job<>(this);
        job.state().addListener((property, before, now) -> {
            job.failure().ifPresent(failed);
            job.result().ifPresent(Runnable::run);
        });
        return job;
    }

    public void cancelAll() {
        List.copyOf(running).forEach(Job::cancel);
    }

    /** Stops all work for good. */
    public void close() {
        cancelAll();
        threads.shutdown();
    }

    /** After {@link #close}, gives a file that is being written a moment to be finished. */
    public void awaitEnd() throws InterruptedException {
        threads.awaitTermination(5, TimeUnit.SECONDS);
    }
}
