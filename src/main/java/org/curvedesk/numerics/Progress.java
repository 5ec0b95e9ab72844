package org.curvedesk.numerics;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** How long work reports its state and learns that it should stop. Safe to call from any thread. */
public interface Progress {
    /** Reports nowhere and is never cancelled. */
    Progress NONE = new Progress() {
        @Override
        public void report(double fraction, String message) {}

        @Override
        public boolean cancelled() {
            return false;
        }
    };

    /** Says that {@code fraction} (0 to 1) of the work is done. */
    void report(double fraction, String message);

    boolean cancelled();

    /** Throws {@link CancellationException} once the work has been cancelled. */
    default void stopIfCancelled() {
        if (cancelled()) {
            throw new CancellationException();
        }
    }

    /** A view that can be cancelled but reports nothing, for one of many parts that run at once. */
    default Progress silent() {
        BooleanSupplier stopped = this::cancelled;
        return new Progress() {
            @Override
            public void report(double fraction, String message) {}

            @Override
            public boolean cancelled() {
                return stopped.getAsBoolean();
            }
        };
    }

    /** A view that reports all under one message. */
    default Progress named(String activity) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double fraction, String message) {
                whole.report(fraction, activity);
            }

            @Override
            public boolean cancelled() {
                return whole.cancelled();
            }
        };
    }

    /** A view for step {@code index} of {@code count} equal steps. */
    default Progress step(int index, int count) {
        return between(index / (double) count, (index + 1.0) / count);
    }

    /** A view for the part of the work between two fractions. */
    default Progress between(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double fraction, String message) {
                whole.report(from + fraction * (to - from), message);
            }

            @Override
            public boolean cancelled() {
                return whole.cancelled();
            }
        };
    }
}
