package org.curvedesk.desktop.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.InputException;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.Study;
import org.jspecify.annotations.Nullable;

/** The background work that one page's panes wait for: a job for each analysis, dropped when its inputs change. */
public final class Backlog {
    /** Work that ends sooner is not cancelled, so that charts follow a slider while it moves. */
    private static final Duration PATIENCE = Duration.millis(300);

    private final Workspace workspace;
    private final Consumer<Study> ended;
    private final List<Work> all = new ArrayList<>();

    /** {@code ended} hears of each end and each new try, with the study that the work was for. */
    public Backlog(Workspace workspace, Consumer<Study> ended) {
        this.workspace = workspace;
        this.ended = ended;
    }

    /** The job that computes this analysis. One that failed or was cancelled stands until what it had read changes. */
    public Job<?> job(Analysis<?> analysis, Study study, boolean lasting) {
        all.removeIf(work -> !work.job.running() && !work.holdsFor(study));
        return all.stream()
                .filter(work -> work.analysis.is(analysis))
                .findFirst()
                .orElseGet(() -> start(analysis, study, lasting))
                .job;
    }

    /** Stops the work that none of these jobs is, unless it is lasting. */
    public void keepOnly(Collection<Job<?>> wanted) {
        all.stream()
                .filter(work -> !work.lasting && !wanted.contains(work.job))
                .toList()
                .forEach(Work::drop);
    }

    private Work start(Analysis<?> analysis, Study study, boolean lasting) {
        workspace.results.sweep(study);
        Work work = new Work(analysis, study, lasting);
        all.add(work);
        work.job.request(analysis.activity(), analysis, work::run);
        return work;
    }

    private final class Work {
        final Analysis<?> analysis;
        final boolean lasting;
        final Job<Boolean> job = new Job<>(workspace.jobs);
        private final Study study;
        private final PauseTransition watch = new PauseTransition(PATIENCE);
        private volatile @Nullable Inputs inputs;
        private boolean started;

        Work(Analysis<?> analysis, Study study, boolean lasting) {
            this.lasting = lasting;
            this.analysis = analysis;
            this.study = study;
            watch.setOnFinished(event -> check());
            job.state().addListener((property, before, now) -> follow(now));
        }

        /** The result or the refusal is left in the workspace's results. */
        boolean run(Progress progress) {
            Inputs in = workspace.results.on(study, progress);
            inputs = in;
            try {
                in.get(analysis);
                return true;
            } catch (InputException e) {
                return false;
            }
        }

        boolean holdsFor(Study other) {
            return inputs == null ? study.equals(other) : inputs.holdsFor(other);
        }

        void drop() {
            all.remove(this);
            job.clear();
        }

        private void check() {
            Inputs in = inputs;
            Study now = workspace.study().orElse(study);
            if (in != null && in.overtakenBy(now)) {
                drop();
                ended.accept(now);
            } else {
                watch.playFromStart();
            }
        }

        private void follow(Job.State state) {
            watch.stop();
            if (state == Job.State.DONE) {
                all.remove(this);
            }
            if (state == Job.State.RUNNING) {
                watch.playFromStart();
            }
            if (state != Job.State.IDLE && started) {
                ended.accept(study);
            }
            started = true;
        }
    }
}
