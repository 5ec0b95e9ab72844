package org.curvedesk.desktop.state;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.animation.PauseTransition;
import javafx.collections.ListChangeListener;
import javafx.util.Duration;
import org.curvedesk.analysis.Results;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.export.SafeFile;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SampleStudy;
import org.curvedesk.study.StoredResult;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import org.jspecify.annotations.Nullable;

/** A sample study with its fits and slow results, kept in the user's folder so that only the first launch computes them. */
public final class KeptSample {
    private static final String KEEPING = "Keeping the sample's results";
    private static final Duration QUIET = Duration.seconds(1);

    private final Workspace workspace;
    private final UserFolder user;
    private final PauseTransition pause = new PauseTransition(QUIET);
    private @Nullable Opened open;

    /** A sample as it is opened. */
    public record Opened(Path file, Study study, List<StoredResult> results) {}

    /** {@code untouched} says whether the open study is still as it was opened. */
    public KeptSample(Workspace workspace, UserFolder user, BooleanSupplier untouched) {
        this.workspace = workspace;
        this.user = user;
        pause.setOnFinished(event -> {
            if (open != null && untouched.getAsBoolean()) {
                keep(open);
            }
        });
        workspace.jobs.running().addListener((ListChangeListener<Job<?>>) change -> {
            while (change.next()) {
                if (open != null
                        && change.getRemoved().stream()
                                .anyMatch(job -> !job.title().equals(KEEPING))) {
                    pause.playFromStart();
                }
            }
        });
    }

    /** The kept one if this build made it, and else a new one. For any thread. */
    public Opened read(SampleStudy sample, Progress progress) {
        Path file = user.file("sample-" + Words.of(sample) + StudyFile.ENDING);
        List<StoredResult> results = StudyFile.results(file);
        try {
            return new Opened(file, results.isEmpty() ? sample.study(progress) : StudyFile.read(file), results);
        } catch (InputException e) {
            return new Opened(file, sample.study(progress), List.of());
        }
    }

    /** From now on its results are kept as they come; null for none. */
    public void follow(@Nullable Opened sample) {
        open = sample;
        pause.stop();
    }

    /** With the sample's own settings, so that it opens on its first page. A failure only costs time at the next launch. */
    private void keep(Opened sample) {
        Results known = workspace.results.copy();
        workspace
                .study()
                .filter(now -> now.data().equals(sample.study().data()))
                .map(now -> new Study(now.data(), now.models(), sample.study().settings()))
                .ifPresent(study -> workspace.jobs.once(
                        KEEPING,
                        progress -> {
                            SafeFile.write(sample.file(), out -> StudyFile.write(study, known.stored(study), out));
                            return true;
                        },
                        done -> {},
                        failure -> follow(null)));
    }
}
