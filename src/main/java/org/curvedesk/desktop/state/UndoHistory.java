package org.curvedesk.desktop.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.instrument.Portfolio;

/** Undo and redo for the portfolio and the strategies. */
public final class UndoHistory {
    private static final int MOST_STEPS = 200;
    /** Changes to one strategy's shares that follow each other this closely are one drag. */
    private static final long DRAG_NANOS = 700_000_000;

    public final BooleanProperty canUndo = new SimpleBooleanProperty();
    public final BooleanProperty canRedo = new SimpleBooleanProperty();

    private final ObjectProperty<Optional<Portfolio>> portfolio;
    private final DebtDesk desk;
    private final Deque<State> earlier = new ArrayDeque<>();
    private final Deque<State> later = new ArrayDeque<>();
    private State present;
    private boolean restoring;
    private String dragged = "";
    private long changedAt;

    private record State(Optional<Portfolio> portfolio, List<Strategy> strategies) {}

    UndoHistory(ObjectProperty<Optional<Portfolio>> portfolio, DebtDesk desk) {
        this.portfolio = portfolio;
        this.desk = desk;
        present = new State(portfolio.get(), desk.strategies.get());
        portfolio.addListener((property, before, now) -> record(""));
        desk.strategies.addListener((property, before, now) ->
                record(onlySharesDiffer(before, now) ? desk.current().name() : ""));
    }

    public void undo() {
        step(earlier, later);
    }

    public void redo() {
        step(later, earlier);
    }

    /** Makes a change that follows from something which cannot be undone, and so is no step of its own. */
    void amend(Runnable change) {
        boolean before = restoring;
        restoring = true;
        change.run();
        restoring = before;
        present = new State(portfolio.get(), desk.strategies.get());
    }

    public void clear() {
        earlier.clear();
        later.clear();
        dragged = "";
        publish();
    }

    private static boolean onlySharesDiffer(List<Strategy> before, List<Strategy> now) {
        return before.size() == now.size()
                && IntStream.range(0, now.size())
                        .allMatch(i -> before.get(i).withMix(now.get(i).mix()).equals(now.get(i)));
    }

    private void record(String slid) {
        if (restoring || present.equals(new State(portfolio.get(), desk.strategies.get()))) {
            return;
        }
        if (slid.isEmpty() || !slid.equals(dragged) || System.nanoTime() - changedAt > DRAG_NANOS) {
            earlier.push(present);
        }
        if (earlier.size() > MOST_STEPS) {
            earlier.removeLast();
        }
        dragged = slid;
        changedAt = System.nanoTime();
        present = new State(portfolio.get(), desk.strategies.get());
        later.clear();
        publish();
    }

    private void step(Deque<State> from, Deque<State> to) {
        if (!from.isEmpty()) {
            to.push(present);
            present = from.pop();
            dragged = "";
            restoring = true;
            portfolio.set(present.portfolio());
            desk.strategies.set(present.strategies());
            restoring = false;
            publish();
        }
    }

    private void publish() {
        canUndo.set(!earlier.isEmpty());
        canRedo.set(!later.isEmpty());
    }
}
