package org.curvedesk.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.export.SafeFile;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.Fan;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.Search;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/studies/format-1.curvedesk");

    @TempDir
    Path folder;

    private Study reopened(Study study) {
        return StudyFile.read(Studies.save(study, folder.resolve("a.curvedesk")));
    }

    /** All that a fit tells: its estimates, its fitted curves, and where its paths go. */
    private static List<Object> behaviour(FittedModel model) {
        ModelFit fit = model.fit();
        Fan fan = Fan.simulate(
                fit,
                fit.panel().size() - 1,
                List.of(Tenor.ofYears(5)),
                List.of(Tenor.ofMonths(6)),
                ScenarioSettings.DEFAULT.withPaths(64),
                Progress.NONE);
        return List.of(
                model.choice(),
                fit.estimates(),
                fit.warnings(),
                fit.converged(),
                Arrays.deepToString(fit.fittedYields()),
                fit instanceof LikelihoodFit full ? List.of(full.logLikelihood(), full.starts(), full.aic()) : "",
                fan.at(Tenor.ofYears(5), Tenor.ofMonths(6)).percentile(95));
    }

    @Test
    void everyModelOpensWithTheVeryNumbersThatItHad() {
        Study plain = Studies.of(Studies.everyModel(), ModelSettings.DEFAULT.withStarts(1, false));
        Study refined = Studies.of(
                Stream.of("sr2", "nd2").map(ModelCatalogue::find),
                new ModelSettings(
                        LowerBound.ESTIMATE,
                        Pricer.KRIPPNER,
                        Map.of(),
                        new Search(Search.Method.QUASI_NEWTON, 1, false, 1),
                        EnumSet.allOf(Refinement.class)));
        for (Study study : List.of(plain, refined)) {
            List<FittedModel> opened = reopened(study).fits();
            assertThat(opened).hasSameSizeAs(study.models());
            for (int i = 0; i < opened.size(); i++) {
                assertThat(behaviour(opened.get(i)))
                        .as(opened.get(i).label())
                        .isEqualTo(behaviour(study.fits().get(i)));
            }
        }
    }

    @Test
    void theEstimatesComeFromTheFileAndNotFromASearch() throws IOException {
        Study changed = StudyFile.read(edited(json -> json.replaceFirst("\"lambda\" : [\\d.]+", "\"lambda\" : 0.123")));
        assertThat(changed.fits().get(0).fit().saved().value("lambda")).isEqualTo(0.123);
    }

    @Test
    void theDataAndEverySettingComeBack() {
        Study study = Studies.rich("dns");
        for (Centre centre : List.of(
                Centre.MODEL,
                new Centre.Forwards(0.005),
                study.settings().get(Settings.SIMULATION).centre())) {
            Study given = study.with(Settings.SIMULATION, ScenarioSettings.DEFAULT.withCentre(centre));
            Study opened = reopened(given);
            assertThat(Settings.ALL)
                    .allSatisfy(setting -> assertThat((Object) opened.settings().get(setting))
                            .as(setting.name)
                            .isEqualTo(given.settings().get(setting)));
            assertThat(opened.data().imported()).isEqualTo(given.data().imported());
            assertThat(opened.data().panel()).isEqualTo(given.data().panel());
            assertThat(opened.data().files().get(0).checksum())
                    .isEqualTo(SampleFile.US_TREASURY.read().checksum());
        }
    }

    @Test
    void noSettingIsLeftOutOfTheFile() {
        assertThat(Settings.ALL.stream().map(setting -> setting.name).distinct())
                .hasSize((int) Stream.of(Settings.class.getFields())
                        .filter(field -> field.getType() == Setting.class
                                && !Set.of("HOVERED", "EARLIER").contains(field.getName()))
                        .count());
    }

    /** The files are never to be written again: every later release must open them whole. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFileOfEachFormatOpensWhole(int format) throws IOException {
        Path fixture = FORMAT_1.resolveSibling("format-" + format + StudyFile.ENDING);
        Study study = StudyFile.read(fixture);
        JsonNode old = StudyJson.MAPPER.readTree(contents(fixture));
        JsonNode again = StudyJson.MAPPER.readTree(contents(Studies.save(study, folder.resolve("again.curvedesk"))));
        assertThat(old.get("format").asInt()).isEqualTo(format);
        assertHolds(again.get("settings"), old.get("settings"), "settings");
        // An older pool keeps its members, older fits stay unguarded, and that is all that the choices gain.
        assertThat(study.fits().get(6).choice().settings().refinements())
                .containsOnly(Refinement.BOOTSTRAP, Refinement.WITHOUT_ROOT_WALK, Refinement.UNGUARDED);
        again.findValues("refinements")
                .forEach(list ->
                        ((ArrayNode) list).removeIf(each -> each.asText().matches("WITHOUT_ROOT_WALK|UNGUARDED")));
        // As the release that wrote format 2 simulated them.
        assertThat(study.fits().stream()
                        .mapToDouble(model -> model.forecast(
                                        143,
                                        List.of(Tenor.ofYears(5)),
                                        List.of(Tenor.ofYears(5)),
                                        ScenarioSettings.DEFAULT.withPaths(64),
                                        Progress.NONE)
                                .result()
                                .at(Tenor.ofYears(5), Tenor.ofYears(5))
                                .percentile(95))
                        .toArray())
                .containsExactly(
                        new double[] {0.039218, 0.047503, 0.046719, 0.062844, 0.066308, 0.074264, 0.064573},
                        within(1e-6));
        assertThat(again.findValues("choice")).isEqualTo(old.findValues("choice"));
        assertThat(study.fits())
                .extracting(model -> model.choice().id())
                .containsExactly("sr2", "afns3", "svensson", "nd-sv2", "pca-garch", "random-walk", "pool");
        // The search's best value was stored; the filter must find it again from the stored estimates.
        assertThat(study.fits().subList(0, 2))
                .extracting(model -> (LikelihoodFit) model.fit())
                .allSatisfy(
                        fit -> assertThat(fit.logLikelihood()).isCloseTo(Collections.max(fit.starts()), within(0.2)));
        assertThat(study.data().panel().size()).isEqualTo(144);
    }

    /** Every old value is there still; an object may have gained entries. */
    private static void assertHolds(JsonNode now, JsonNode old, String place) {
        if (old.isObject() && !old.isEmpty()) {
            old.properties()
                    .forEach(entry ->
                            assertHolds(now.path(entry.getKey()), entry.getValue(), place + "." + entry.getKey()));
        } else if (old.isArray() && now.isArray() && old.size() == now.size()) {
            for (int i = 0; i < old.size(); i++) {
                assertHolds(now.get(i), old.get(i), place + "." + i);
            }
        } else {
            assertThat(now).as(place).isEqualTo(old);
        }
    }

    @Test
    void aNewerFileIsNamedAsSuch() throws IOException {
        Path newer = edited(json -> json.replace("\"format\" : 1", "\"format\" : 99, \"more\" : 1"));
        assertThatThrownBy(() -> StudyFile.read(newer))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("edited.curvedesk", "newer release", "format 99");
        Path wrong = edited(json -> json.replace("\"paths\" : 1000", "\"paths\" : 0"));
        assertThatThrownBy(() -> StudyFile.read(wrong))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("damaged", "number of paths");
    }

    @Test
    void aDamagedFileIsRefusedAndLeftAlone() throws IOException {
        byte[] whole = Files.readAllBytes(FORMAT_1);
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            // Clear of the archive's headers, whose dates nothing depends on.
            int place = 100 + random.nextInt(5_000);
            byte[] damaged = trial % 2 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
            if (trial % 2 == 1) {
                damaged[place] ^= 0x10;
            }
            Path file = Files.write(folder.resolve("damaged.curvedesk"), damaged);
            assertThatThrownBy(() -> StudyFile.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("damaged.curvedesk is damaged");
            assertThat(file).hasBinaryContent(damaged);
        }
    }

    @Test
    void aSaveThatFailsHalfWayLeavesTheOldFile() throws IOException {
        Path file = Files.copy(FORMAT_1, folder.resolve("a.curvedesk"));
        assertThatThrownBy(() -> SafeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    assertThat(file).as("what a kill would leave").hasSameBinaryContentAs(FORMAT_1);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left");
        assertThat(file).hasSameBinaryContentAs(FORMAT_1);
        assertThat(folder.toFile().list()).containsExactly("a.curvedesk");
    }

    private static String contents(Path study) throws IOException {
        try (ZipFile zip = new ZipFile(study.toFile())) {
            return new String(zip.getInputStream(zip.getEntry("study.json")).readAllBytes(), UTF_8);
        }
    }

    private Path edited(UnaryOperator<String> change) throws IOException {
        Path file = Files.write(folder.resolve("edited.curvedesk"), Files.readAllBytes(FORMAT_1));
        try (java.nio.file.FileSystem zip = java.nio.file.FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("study.json"), change.apply(contents(FORMAT_1)));
        }
        return file;
    }

    /** Like the others, the file is never to be written again. */
    @Test
    void aFileOfFormat3OpensWhole() throws IOException {
        Path fixture = FORMAT_1.resolveSibling("format-3" + StudyFile.ENDING);
        Study study = StudyFile.read(fixture);
        JsonNode old = StudyJson.MAPPER.readTree(contents(fixture));
        JsonNode again = StudyJson.MAPPER.readTree(contents(Studies.save(study, folder.resolve("again.curvedesk"))));

        assertThat(old.get("format").asInt()).isEqualTo(3);
        assertHolds(again.get("settings"), old.get("settings"), "settings");
        assertHolds(again.get("options"), old.get("options"), "options");
        assertThat(again.findValues("choice")).isEqualTo(old.findValues("choice"));
        assertThat(study.fits()).extracting(FittedModel::id).containsExactly("sr2", "root-walk", "pool");
        assertThat(study.settings().get(Settings.PORTFOLIO).orElseThrow().currencies())
                .extracting(ForeignCurrency::code)
                .containsExactly("USD");
        assertThat(study.settings().get(Settings.STRATEGIES))
                .extracting(Strategy::reaction)
                .contains(Reaction.USUAL);
    }
}
