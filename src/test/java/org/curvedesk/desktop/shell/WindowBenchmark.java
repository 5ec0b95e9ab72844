package org.curvedesk.desktop.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.desktop.dialog.SystemDialogs;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.state.UserFolder;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.ChartView;
import org.curvedesk.export.SafeFile;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.numerics.Draws;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import org.jfree.chart.fx.ChartCanvas;

/** Times the real window, from the start of its process. It is a program, not a test: see docs/performance.md. */
public final class WindowBenchmark {
    private static final AtomicLong LONGEST_STALL = new AtomicLong();

    private static final Path FOLDER = Path.of("target", "benchmark-user");
    private static final Path STUDY = FOLDER.resolve("sample.curvedesk");

    private final Stage stage = new Stage();
    private final MainWindow window;
    private final Workspace workspace;

    private WindowBenchmark(Optional<Path> study) {
        window = new MainWindow(stage, new SystemDialogs(stage), new UserFolder(FOLDER));
        workspace = window.workspace;
        window.start(study);
        stage.show();
    }

    /** With "launch", only that, and it saves the study; with "reopen", it opens that study. It starts as the product does. */
    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        String part = args.length > 0 ? args[0] : "all";
        long start = args.length > 1
                ? Long.parseLong(args[1])
                : ManagementFactory.getRuntimeMXBean().getStartTime();
        ClassData.relaunch(WindowBenchmark.class.getName(), new String[] {part, String.valueOf(start)})
                .ifPresent(System::exit);
        Optional<Path> file = Optional.of(STUDY).filter(each -> part.equals("reopen"));
        Desktop.prepare();
        Platform.startup(() -> {});
        WindowBenchmark run = onFx(() -> new WindowBenchmark(file));
        run.launch(start, !part.equals("all"));
        if (part.equals("launch")) {
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(3)); // for the sample's results to be kept
            Study study = onFx(() -> run.workspace.study().orElseThrow());
            SafeFile.write(STUDY, out -> StudyFile.write(study, run.workspace.results.stored(study), out));
        }
        if (!part.equals("all")) {
            System.exit(0);
        }
        Thread watch = new Thread(WindowBenchmark::watchStalls);
        watch.setDaemon(true);
        watch.start();
        // With few paths, so that results come within those seconds.
        run(() -> run.workspace.simulation.set(ScenarioSettings.DEFAULT.withPaths(1_024)));
        run.stalls("first");
        run.stalls("again");
        run.cursor();
        run.heap();
        onFx(() -> {
            run.window.files.study().giveUp();
            run.window.close();
            return 0;
        });
        System.exit(0);
    }

    private void launch(long start, boolean whole) {
        frame();
        say("To the window: %d ms", System.currentTimeMillis() - start);
        for (String id : List.of("answer-debt", "answer-next", "answer-words", "answer-trust")
                .subList(0, whole ? 4 : 3)) {
            until(() ->
                    ((ExhibitPane) stage.getScene().lookup("#" + id)).exhibit().isPresent()
                            && (!id.equals("answer-words")
                                    || workspace.fits().size()
                                            == workspace.ticked().size()));
            frame();
            say("To the pane %s: %d ms", id, System.currentTimeMillis() - start);
        }
    }

    /** How long a task waits for the window's thread, in the first three seconds of each page during a refit. */
    private void stalls(String round) {
        TabPane pages = onFx(() -> (TabPane) stage.getScene().lookup("#pages"));
        List<String> found = new ArrayList<>();
        for (Tab page : pages.getTabs()) {
            LONGEST_STALL.set(0);
            run(() -> {
                pages.getSelectionModel().select(page);
                window.files
                        .open()
                        .resample(sample -> sample.withSpan(
                                LocalDate.of(round.equals("first") ? 2006 : 2008, 1, 1)
                                        .plusMonths(pages.getTabs().indexOf(page)),
                                sample.to()));
            });
            long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(3);
            frame();
            until(() -> workspace.jobs.running().isEmpty() || System.nanoTime() > end);
            frame();
            found.add(page.getText() + " " + LONGEST_STALL.get() / 1_000_000);
        }
        say("Longest stall in ms, %s: %s", round, String.join(", ", found));
    }

    private void cursor() {
        run(() -> {
            workspace.ticked().forEach(slot -> slot.ticked.set(false));
            workspace.settings.of(Settings.PAGE).set("Data");
        });
        LONGEST_STALL.set(0);
        open(16_000, 0);
        run(() -> window.files.open().resample(sample -> sample.withFrequency(Frequency.DAILY)));
        settle();
        say(
                "Longest stall in opening and showing %s: %d ms",
                onFx(() -> workspace.panel().orElseThrow()), LONGEST_STALL.get() / 1_000_000);
        ChartView history = onFx(() -> (ChartView) stage.getScene().lookup("#history .chart-view"));
        Callable<Object> drawn = () -> ((ChartCanvas) history.getChildren().get(0)).getChart();
        Object before = onFx(drawn);
        double[] millis = new double[300];
        AtomicLong busy = new AtomicLong();
        run(() -> {
            stage.getScene().addPreLayoutPulseListener(() -> busy.addAndGet(-System.nanoTime()));
            stage.getScene().addPostLayoutPulseListener(() -> busy.addAndGet(System.nanoTime()));
        });
        for (int move = 0; move < millis.length; move++) {
            double x = 80 + 2 * move;
            run(() -> {
                long start = System.nanoTime();
                history.getOnMouseMoved()
                        .handle(new MouseEvent(
                                MouseEvent.MOUSE_MOVED,
                                x,
                                80,
                                0,
                                0,
                                MouseButton.NONE,
                                0,
                                false,
                                false,
                                false,
                                false,
                                false,
                                false,
                                false,
                                false,
                                false,
                                false,
                                null));
                Platform.runLater(() -> busy.addAndGet(System.nanoTime() - start)); // after the page's refresh
            });
            frame();
            millis[move] = onFx(() -> busy.getAndSet(0)) / 1e6;
        }
        Draws moves = Draws.of(millis);
        say(
                "A cursor move, with its linked panes: median %.1f ms, 95th percentile %.1f ms; history redrawn: %s",
                moves.quantile(0.5), moves.quantile(0.95), onFx(drawn) != before);
    }

    private void heap() {
        run(() -> {
            workspace.models.stream().limit(3).forEach(slot -> slot.ticked.set(true));
            workspace.settings.of(Settings.PAGE).set("Fit");
        });
        List<Long> held = new ArrayList<>();
        for (int file = 1; file <= 50; file++) {
            open(3_000, file);
            if (file % 10 == 0) {
                // The least of several, since a request is dropped while the renderer holds an array.
                held.add(java.util.stream.LongStream.range(0, 4)
                        .map(trial -> {
                            frame();
                            System.gc();
                            return ManagementFactory.getMemoryMXBean()
                                            .getHeapMemoryUsage()
                                            .getUsed()
                                    >> 20;
                        })
                        .min()
                        .orElseThrow());
            }
        }
        say("Heap in MB after each ten files, opened and fitted: %s", held);
    }

    /** Opens a made-up file of daily curves with ten tenors. */
    private void open(int dates, long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("date,1Y,2Y,3Y,4Y,5Y,6Y,7Y,8Y,9Y,10Y");
        double level = 0;
        double slope = 0;
        for (int date = 0; date < dates; date++) {
            level = 0.999 * level + 0.04 * random.nextGaussian();
            slope = 0.998 * slope + 0.04 * random.nextGaussian();
            text.append('\n').append(LocalDate.of(2024, 1, 1).minusDays(dates - date));
            for (int years = 1; years <= 10; years++) {
                text.append(',')
                        .append(Math.round(1e4
                                        * (5
                                                + level
                                                + slope * NelsonSiegel.slope(0.5, years)
                                                + 0.01 * random.nextGaussian()))
                                / 1e4);
            }
        }
        run(() -> window.files
                .open()
                .openAtOnce(() ->
                        SourceFile.of("zero-" + seed + ".csv", text.toString().getBytes(UTF_8))));
        settle();
    }

    private void settle() {
        do {
            until(() -> workspace.jobs.running().isEmpty());
            frame();
            frame();
        } while (!onFx(() -> workspace.jobs.running().isEmpty()));
    }

    /** Waits until the next frame has been laid out. */
    private void frame() {
        CompletableFuture<Object> done = new CompletableFuture<>();
        Runnable listener = () -> done.complete(0);
        run(() -> {
            stage.getScene().addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        done.join();
        run(() -> stage.getScene().removePostLayoutPulseListener(listener));
    }

    private static void watchStalls() {
        while (true) {
            long start = System.nanoTime();
            run(() -> LONGEST_STALL.accumulateAndGet(System.nanoTime() - start, Math::max));
            LockSupport.parkNanos(2_000_000);
        }
    }

    private static void until(Callable<Boolean> condition) {
        while (!onFx(condition)) {
            LockSupport.parkNanos(10_000_000);
        }
    }

    private static void run(Runnable work) {
        onFx(Executors.callable(work));
    }

    private static <T> T onFx(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        try {
            return task.get();
        } catch (InterruptedException | java.util.concurrent.ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void say(String pattern, Object... values) {
        System.out.println(Words.format(pattern, values));
    }
}
