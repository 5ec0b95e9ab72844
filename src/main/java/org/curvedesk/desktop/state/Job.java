package org.curvedesk.desktop.state;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.curvedesk.base.InputException;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/**
 * One result that is computed in the background. Only the newest request counts: an older one is cancelled, and its
 * result is dropped should it still arrive. Used from the JavaFX thread only.
 */
public final class Job<V> {
    private static final Logger LOG = Logger.getLogger(Job.class.getName());

    private final Jobs jobs;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(State.IDLE);
    private final DoubleProperty fraction = new SimpleDoubleProperty();
    private @Nullable Run run;
    private @Nullable V result;
    private @Nullable Throwable failure;

    /** How the newest request stands. */
    public enum State {
        IDLE,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    public Job(Jobs jobs) {
        this.jobs = jobs;
    }

    /** Starts the work, unless the last request had equal {@code inputs}. */
    public void request(String title, Object inputs, Function<Progress, V> work) {
        if (run == null || !run.inputs.equals(inputs)) {
            start(new Run(title, inputs, work));
        }
    }

    /** Takes a result that is known already for these inputs. */
    void adopt(Object inputs, V known) {
        clear();
        run = new Run("", inputs, progress -> known);
        result = known;
        end(State.DONE);
    }

    /** Runs the last request again. */
    public void retry() {
        if (run != null) {
            start(new Run(run.title, run.inputs, run.work));
        }
    }

    public void cancel() {
        if (running()) {
            end(State.CANCELLED);
        }
    }

    /** Stops the work and forgets the request and its result. */
    public void clear() {
        if (run != null) {
            run.stopped = true;
        }
        run = null;
        result = null;
        end(State.IDLE);
    }

    public ReadOnlyObjectProperty<State> state() {
        return state;
    }

    public boolean running() {
        return state.get() == State.RUNNING;
    }

    public ReadOnlyDoubleProperty fraction() {
        return fraction;
    }

    public String title() {
        return run == null ? "" : run.title;
    }

    /** The result of the newest request, once it is there. */
    public Optional<V> result() {
        return state.get() == State.DONE ? Optional.ofNullable(result) : Optional.empty();
    }

    public Optional<Throwable> failure() {
        return state.get() == State.FAILED ? Optional.ofNullable(failure) : Optional.empty();
    }

    /** A failure in words for the user. */
    public static String explain(Throwable failure) {
        if (failure instanceof InputException problem) {
            return problem.getMessage();
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory; use fewer paths or a shorter horizon.";
        }
        LOG.log(Level.SEVERE, "Unexpected failure", failure);
        return "CurveDesk met a fault of its own (" + failure
                + "). Your study is unchanged. Help › About says where the log is.";
    }

    private void start(Run next) {
        if (run != null) {
            run.stopped = true;
        }
        run = next;
        result = null;
        fraction.set(0);
        jobs.started(this, next);
        state.set(State.RUNNING);
    }

    private void end(State next) {
        if (run != null) {
            run.stopped = true;
        }
        jobs.ended(this);
        state.set(next);
    }

    /** One request. */
    private final class Run implements Runnable, Progress {
        private final String title;
        private final Object inputs;
        private final Function<Progress, V> work;
        private final AtomicBoolean reportPending = new AtomicBoolean();
        private volatile double done;
        private volatile boolean stopped;

        Run(String title, Object inputs, Function<Progress, V> work) {
            this.title = title;
            this.inputs = inputs;
            this.work = work;
        }

        @Override
        public void run() {
            try {
                stopIfCancelled();
                V value = work.apply(this);
                deliver(() -> {
                    result = value;
                    end(State.DONE);
                });
            } catch (RuntimeException | Error e) {
                deliver(() -> {
                    failure = e;
                    end(State.FAILED);
                });
            }
        }

        @Override
        public void report(double share, String message) {
            done = share;
            if (reportPending.compareAndSet(false, true)) {
                deliver(() -> {
                    reportPending.set(false);
                    fraction.set(done);
                });
            }
        }

        @Override
        public boolean cancelled() {
            return stopped;
        }

        private void deliver(Runnable change) {
            Platform.runLater(() -> {
                if (!stopped) {
                    change.run();
                }
            });
        }
    }
}
