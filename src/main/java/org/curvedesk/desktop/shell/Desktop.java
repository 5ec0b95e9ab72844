package org.curvedesk.desktop.shell;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.curvedesk.desktop.dialog.Dialogs;
import org.curvedesk.desktop.dialog.SystemDialogs;
import org.curvedesk.desktop.state.Jobs;
import org.curvedesk.desktop.state.UserFolder;
import org.curvedesk.feature.list.Features;
import org.curvedesk.study.StudyFile;

/** Starts and stops the workstation. */
public final class Desktop {
    /** Held, because a logger that is collected forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Desktop() {}

    /** Shows the window until it is closed, and returns the exit code. */
    public static int launch(String[] args) {
        JAVAFX_LOG.setLevel(Level.SEVERE); // it warns about running from the class path, which is intended
        Optional<Path> file = Arrays.stream(args).findFirst().map(Path::of);
        CountDownLatch closed = new CountDownLatch(1);
        CompletableFuture<Jobs> jobs = new CompletableFuture<>();
        try {
            prepare();
            Platform.startup(() -> {
                try {
                    jobs.complete(open(file, closed));
                } catch (RuntimeException | Error e) {
                    jobs.completeExceptionally(e);
                }
            });
        } catch (RuntimeException e) {
            System.err.println("Error: the window cannot open (" + e.getMessage()
                    + "). It needs a display and, on Linux, GTK 3. For the commands, see --help.");
            return 2;
        }
        try {
            Jobs running = jobs.join();
            closed.await();
            running.awaitEnd();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    /** Comes before the toolkit. While that starts on one core, the pages and a study's readers are made on the other. */
    static void prepare() {
        Thread early = new Thread(
                () -> {
                    Features.panes();
                    StudyFile.prepare();
                },
                "curvedesk-early");
        early.setDaemon(true);
        early.start();
        NativeLibraries.provide();
    }

    private static Jobs open(Optional<Path> file, CountDownLatch closed) {
        UserFolder user = UserFolder.usual();
        user.startLog();
        Stage stage = new Stage();
        Dialogs dialogs = new SystemDialogs(stage);
        MainWindow window = new MainWindow(stage, dialogs, user);
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> Platform.runLater(() -> window.survive(failure)));
        stage.setOnHidden(event -> {
            window.close();
            closed.countDown();
        });
        window.start(file);
        stage.show();
        return window.workspace.jobs;
    }
}
