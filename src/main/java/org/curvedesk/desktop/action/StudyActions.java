package org.curvedesk.desktop.action;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Duration;
import org.curvedesk.analysis.Results;
import org.curvedesk.base.Words;
import org.curvedesk.desktop.dialog.Dialogs;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.KeptSample;
import org.curvedesk.desktop.state.Recovery;
import org.curvedesk.desktop.state.UserFolder;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.export.SafeFile;
import org.curvedesk.feature.overview.OverviewFeature;
import org.curvedesk.study.SampleStudy;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StoredResult;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import org.jspecify.annotations.Nullable;

/** Saves and opens the study, and sees that no unsaved work is dropped unasked. */
public final class StudyActions {
    private static final Duration QUIET = Duration.seconds(3);

    /** The study's name, starred while it has unsaved changes. */
    public final StringProperty title = new SimpleStringProperty("CurveDesk");

    public final UserFolder user;
    public final Recovery recovery;
    public final Job<Runnable> reading;

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Job<?> yields;
    private final KeptSample samples;

    private final Job<Runnable> writing;
    private final PauseTransition pause = new PauseTransition(QUIET);
    private Optional<Path> file = Optional.empty();
    /** The work as it was last saved or opened; null until the first data are there. */
    private @Nullable List<Object> saved;

    /** {@code yields} is the reading of yield files, which a study that is opened overtakes. */
    public StudyActions(Workspace workspace, Dialogs dialogs, UserFolder user, Job<?> yields) {
        this.yields = yields;
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.user = user;
        recovery = new Recovery(user.recovery(), message -> Platform.runLater(() -> workspace.status.set(message)));
        reading = workspace.jobs.errand(failure -> dialogs.showError("The study was not opened", Job.explain(failure)));
        writing = workspace.jobs.errand(failure -> dialogs.showError("The study was not saved", Job.explain(failure)));
        samples = new KeptSample(workspace, user, () -> file.isEmpty() && !unsaved());
        pause.setOnFinished(event -> keepCopy());
        Stream.concat(workspace.settings.work().stream(), Stream.of(workspace.data, workspace.modelChanges))
                .forEach(value -> value.addListener((property, before, now) -> changed()));
    }

    boolean unsaved() {
        return saved != null && !saved.equals(work());
    }

    private List<Object> work() {
        return List.of(
                workspace.data.get(),
                workspace.models.stream()
                        .map(slot -> List.of(slot.choice.get(), slot.ticked.get()))
                        .toList(),
                workspace.settings.work().stream().map(ObjectProperty::get).toList());
    }

    private void changed() {
        if (saved == null && workspace.data.get().isPresent()) {
            saved = work();
        }
        file.map(path -> String.valueOf(path.getFileName()))
                .or(() -> workspace.data.get().map(data -> data.imported().source()))
                .ifPresent(name -> title.set(name + (unsaved() ? " *" : "") + " – CurveDesk"));
        pause.playFromStart();
    }

    /** Brings the recovery copy up to date. */
    public void keepCopy() {
        workspace.study().filter(study -> unsaved()).ifPresentOrElse(recovery::keep, recovery::discard);
    }

    public void save(Runnable then) {
        file.ifPresentOrElse(path -> write(path, then), () -> saveAs(then));
    }

    public void saveAs(Runnable then) {
        if (workspace.data.get().isEmpty()) {
            dialogs.showError("The study was not saved", "A study needs yields. Open a file of them first.");
            return;
        }
        dialogs.chooseTarget(
                        "Save the study",
                        file.map(path -> String.valueOf(path.getFileName())).orElse("study" + StudyFile.ENDING))
                .ifPresent(path -> write(path, then));
    }

    private void write(Path path, Runnable then) {
        Study study = workspace.study().orElseThrow();
        Results known = workspace.results.copy();
        List<Object> written = work();
        writing.request("Saving " + path.getFileName(), new Object(), progress -> {
            SafeFile.write(path, out -> {
                StudyFile.write(study, known.stored(study), out);
                progress.stopIfCancelled(); // an overtaken save must not replace a later one
            });
            return () -> {
                settle(path, written);
                workspace.status.set("Saved " + path);
                then.run();
            };
        });
    }

    public void choose() {
        dialogs.chooseStudy().ifPresent(this::open);
    }

    /** Compares the open study with a saved one. */
    public void chooseEarlier() {
        dialogs.chooseStudy()
                .ifPresent(path -> reading.request("Opening the earlier study", new Object(), progress -> {
                    Study earlier = StudyFile.read(path);
                    return () -> workspace.settings.change(
                            all -> OverviewFeature.CHANGED.shown(all.with(Settings.EARLIER, Optional.of(earlier))));
                }));
    }

    /** It is read after the question, whose answer may be to save over it. A damaged file leaves the open study as it is. */
    public void open(Path path) {
        leave(() -> read(path, study -> {
            workspace.load(study);
            settle(path, work());
        }));
    }

    /** A ready study, which has no file until it is saved. */
    public void open(SampleStudy sample) {
        leave(() -> reading.request("Opening the study", new Object(), progress -> {
            KeptSample.Opened opened = samples.read(sample, progress);
            return () -> {
                yields.clear();
                workspace.load(opened.study());
                workspace.results.restore(opened.study(), opened.results());
                samples.follow(opened);
                file = Optional.empty();
                saved = work();
                changed();
                keepCopy();
            };
        }));
    }

    private void read(Path path, Consumer<Study> then) {
        reading.request("Opening the study", new Object(), progress -> {
            Study study = StudyFile.read(path);
            List<StoredResult> stored = StudyFile.results(path);
            return () -> {
                yields.clear();
                then.accept(study);
                workspace.results.restore(study, stored);
            };
        });
    }

    private void settle(Path path, List<Object> work) {
        file = Optional.of(path);
        saved = work;
        user.remember(path);
        changed();
        keepCopy();
    }

    /** Goes on once any unsaved changes are saved or given up. */
    public void leave(Runnable then) {
        if (unsaved()) {
            dialogs.ask(
                    "Save the study?",
                    "It has changes that are not saved.",
                    List.of(
                            new Dialogs.Answer("Save", () -> save(() -> leave(then))),
                            new Dialogs.Answer("Don't save", then)));
        } else {
            then.run();
        }
    }

    /** If the user cancels, the copy waits for the next start. */
    public void offerRecovery() {
        recovery.orphan()
                .ifPresent(copy -> dialogs.ask(
                        "Recover your work?",
                        "CurveDesk did not close normally. It kept a copy of the unsaved study on "
                                + Words.format("%tF at %<tR", copy.toFile().lastModified()) + ".",
                        List.of(
                                new Dialogs.Answer("Recover", () -> read(copy, study -> recover(copy, study))),
                                new Dialogs.Answer("Discard", () -> recovery.discard(copy)))));
    }

    private void recover(Path copy, Study study) {
        workspace.load(study);
        file = Optional.empty();
        saved = List.of();
        recovery.takeOver(copy, study);
        changed();
    }

    /** For the end of the window, once the user has agreed to it. */
    public void giveUp() {
        samples.follow(null);
        pause.stop();
        recovery.discard();
    }
}
