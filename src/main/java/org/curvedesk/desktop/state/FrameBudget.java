package org.curvedesk.desktop.state;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Scene;

/** Spreads the making of a page's charts and tables over frames, so that the window keeps answering. */
public final class FrameBudget {
    private static final long NANOS_A_FRAME = 20_000_000;

    private final List<Runnable> waiting = new ArrayList<>();
    private long deadline = Long.MAX_VALUE;

    /** Work that has waited is begun even in a frame whose time has gone on styling. */
    private boolean owed;

    public void follow(Scene scene) {
        scene.addPreLayoutPulseListener(() -> deadline = System.nanoTime() + NANOS_A_FRAME);
        scene.addPostLayoutPulseListener(() -> {
            deadline = Long.MAX_VALUE;
            owed = !waiting.isEmpty();
            waiting.forEach(Platform::runLater);
            waiting.clear();
        });
    }

    /** For a layout pass. Works now if this frame has time left; otherwise calls {@code later} after the frame. */
    public void spend(Runnable work, Runnable later) {
        if (System.nanoTime() > deadline && !owed) {
            waiting.add(later);
        } else {
            owed = false;
            work.run();
        }
    }
}
