package org.curvedesk.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Studies;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
    private static final Study STUDY =
            Studies.of(Stream.of("dns", "random-walk").map(ModelCatalogue::find), ModelSettings.DEFAULT);

    private final Results results = new Results();
    private final List<String> ran = new CopyOnWriteArrayList<>();

    private final Analysis<Integer> years = counted("years", in -> in.get(Settings.COST, CarSettings::years));
    private final Analysis<Integer> months = counted("months", in -> 12 * in.get(years));

    private <R> Analysis<R> counted(String name, Function<Inputs, R> work) {
        return Analysis.of(name, in -> {
            ran.add(name);
            return work.apply(in);
        });
    }

    private <R> R get(Study study, Analysis<R> analysis) {
        return results.on(study, Progress.NONE).get(analysis);
    }

    private static Study over(int years) {
        return STUDY.with(Settings.COST, CarSettings.DEFAULT.withYears(years));
    }

    @Test
    void aResultIsKeptUntilSomethingThatItReadChanges() {
        assertThat(get(over(3), months)).isEqualTo(36);
        assertThat(get(over(3).with(Settings.SMOOTHED, true), months)).isEqualTo(36);
        assertThat(ran).containsExactly("months", "years");

        assertThat(get(over(5), months)).isEqualTo(60);
        assertThat(ran).hasSize(4);
    }

    /** Whatever was asked before, a kept result is the one that a fresh run gives. */
    @Test
    void keptResultsAreNeverStale() {
        Analysis<Integer> either = Analysis.quick(
                in -> in.get(Settings.SMOOTHED) ? in.get(months) : in.derive(each -> each.get(Settings.FACTOR) / 2));
        Random random = new Random(1);
        for (int step = 0; step < 500; step++) {
            boolean smoothed = random.nextBoolean();
            int count = 1 + random.nextInt(3);
            int factor = random.nextInt(4);
            Study study = over(count).with(Settings.SMOOTHED, smoothed).with(Settings.FACTOR, factor);

            assertThat(get(study, either)).isEqualTo(smoothed ? 12 * count : factor / 2);
        }
    }

    @Test
    void aRefusalIsRememberedWithItsReads() {
        Analysis<Double> debt = counted("debt", in -> in.portfolio().debt());

        for (int time = 0; time < 2; time++) {
            assertThatThrownBy(() -> get(STUDY, debt)).hasMessage("it needs a portfolio");
        }
        assertThat(ran).hasSize(1);
        assertThat(get(STUDY.with(Settings.PORTFOLIO, Optional.of(SampleFile.portfolio(Progress.NONE))), debt))
                .isEqualTo(1000);
    }

    @Test
    void oneMoreModelCostsOnlyItselfAndAnUntickedOneIsLetGo() {
        PerModel<String> names = PerModel.each("Naming", (in, model) -> {
            ran.add(model.id());
            in.warn(List.of(model.id()));
            return model.label();
        });
        Study first = Study.of(STUDY.data(), STUDY.fits().subList(0, 1), Settings.USUAL);
        get(first, names);
        Inputs both = results.on(STUDY, Progress.NONE);

        assertThat(both.get(names)).extracting(ByModel::result).containsExactly("DNS", "Random walk");
        assertThat(ran).containsExactly("dns", "random-walk");
        assertThat(both.warnings()).as("a kept result warns again").containsExactly("dns", "random-walk");

        results.sweep(first);
        assertThat(STUDY.fits())
                .extracting(model -> both.ifKnown(names.of(model)).isPresent())
                .containsExactly(true, false);
    }

    @Test
    void knownInputsNameTheWorkInsteadOfDoingIt() {
        assertThatThrownBy(() -> results.known(STUDY).get(Analysis.quick(in -> in.get(months))))
                .isInstanceOfSatisfying(
                        Pending.class, pending -> assertThat(pending.analysis()).isSameAs(months));
        assertThat(ran).isEmpty();
    }

    @Test
    void twoThreadsShareOneRun() {
        CompletableFuture<Integer> started = new CompletableFuture<>();
        CompletableFuture<Integer> answer = new CompletableFuture<>();
        Analysis<Integer> slow = counted("slow", in -> {
            started.complete(0);
            return answer.join();
        });
        CompletableFuture<Integer> other = CompletableFuture.supplyAsync(() -> get(STUDY, slow));
        started.join();
        Progress waiting = new Progress() {
            @Override
            public void report(double fraction, String message) {}

            @Override
            public boolean cancelled() {
                answer.complete(7); // it is asked while this thread waits for the other
                return false;
            }
        };

        assertThat(results.on(STUDY, waiting).get(slow)).isEqualTo(other.join());
        assertThat(ran).hasSize(1);
    }

    @Test
    void aFailedFitIsTriedOnce() {
        Study oneTenor = STUDY.on(STUDY.data().with(STUDY.data().sample().withTenors(List.of(Tenor.ofYears(2)))));
        Study tried = oneTenor.fitted(Progress.NONE);

        assertThat(tried.failures()).singleElement().asString().startsWith("DNS");
        assertThat(tried.fitted(Progress.NONE).models().get(0))
                .isSameAs(tried.models().get(0));
    }

    private PerModel<Integer> slow() {
        return PerModel.stored("slow", Integer.class, "Working", (in, model) -> {
            ran.add(model.id());
            in.warn(List.of("Mind " + model.id()));
            return in.get(months) + in.derive(each -> each.get(Settings.FACTOR) / 2);
        });
    }

    private Path savedWith(PerModel<Integer> slow, Path folder) throws IOException {
        get(over(3), slow);
        Path file = folder.resolve("kept.curvedesk");
        try (OutputStream out = Files.newOutputStream(file)) {
            StudyFile.write(over(3), results.stored(over(3)), out);
        }
        ran.clear();
        return file;
    }

    @Test
    void aSavedStudyKeepsSlowResultsUntilWhatTheyReadChanges(@TempDir Path folder) throws IOException {
        PerModel<Integer> slow = slow();
        Path file = savedWith(slow, folder);
        Study read = StudyFile.read(file);
        Results reopened = new Results().restore(read, StudyFile.results(file));
        Study fewer =
                new Study(read.data(), read.models().subList(0, 1), read.settings()).with(Settings.SMOOTHED, true);

        Inputs in = reopened.on(fewer, Progress.NONE);
        assertThat(in.get(slow)).extracting(ByModel::result).containsExactly(36);
        assertThat(in.warnings()).containsExactly("Mind dns");
        assertThat(reopened.stored(read)).hasSize(2);
        assertThat(ran).isEmpty();

        assertThat(reopened.on(fewer.with(Settings.FACTOR, 2), Progress.NONE)
                        .get(slow)
                        .get(0)
                        .result())
                .isEqualTo(37);
        Study longer = fewer.with(Settings.COST, CarSettings.DEFAULT.withYears(4));
        assertThat(reopened.on(longer, Progress.NONE).get(slow).get(0).result()).isEqualTo(48);
        assertThat(reopened.stored(read.on(read.data()).fitted(Progress.NONE))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "study.json, '\"years\" : 3', '\"years\" : 4'",
        "results.json, '\"build\":', '\"build\":1'",
        "results.json, '{', '['"
    })
    void resultsOfOtherInputsOrAnotherProgramAreDropped(String entry, String from, String to, @TempDir Path folder)
            throws IOException {
        Path file = savedWith(slow(), folder);
        assertThat(StudyFile.results(file)).hasSize(2);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(
                    zip.getPath(entry), Files.readString(zip.getPath(entry)).replace(from, to));
        }
        assertThat(StudyFile.read(file).fits()).hasSize(2);
        assertThat(StudyFile.results(file)).isEmpty();
    }
}
