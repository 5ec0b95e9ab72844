package org.curvedesk.desktop.state;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;

/** Spreads the drawing of a page's charts over frames, so that the window keeps answering. */
public final class FrameBudget {
    private static final long NANOS_A_FRAME = 20_000_000;

    private final List<Runnable> waiting = new ArrayList<>();
    private long spent;

    /** Draws now if this frame has time left; otherwise calls {@code later} after the frame. */
    public void spend(Runnable drawing, Runnable later) {
        if (spent > NANOS_A_FRAME) {
            waiting.add(later);
            return;
        }
        if (spent == 0) {
            Platform.runLater(this::renew);
        }
        long start = System.nanoTime();
        drawing.run();
        spent += 1 + System.nanoTime() - start;
    }

    private void renew() {
        spent = 0;
        List<Runnable> due = List.copyOf(waiting);
        waiting.clear();
        due.forEach(Runnable::run);
    }
}
