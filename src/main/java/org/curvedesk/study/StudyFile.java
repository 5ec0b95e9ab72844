package org.curvedesk.study;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Release;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.importing.yields.ImportedYields;
import org.curvedesk.model.SavedFit;

/** Reads and writes {@code .curvedesk} files: a zip archive of JSON and the data files. See docs/studies.md. */
public final class StudyFile {
    public static final String ENDING = ".curvedesk";

    private static final String STUDY = "study.json";
    private static final String YIELDS = "yields.json";
    private static final String RESULTS = "results.json";
    private static final String SOURCES = "sources/";

    private StudyFile() {}

    record Contents(
            int format,
            String program,
            List<String> files,
            ImportOptions options,
            SampleSettings sample,
            List<SavedModel> models,
            Map<String, JsonNode> settings) {}

    record SavedModel(ModelChoice choice, boolean ticked, Optional<SavedFit> fit, double seconds) {}

    /** Slow results, with the checksums of the program and the entries that they came from. */
    record Shelf(long build, long study, long yields, List<StoredResult> results) {}

    public static boolean isStudy(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
    }

    public static void write(Study study, OutputStream out) throws IOException {
        write(study, List.of(), out);
    }

    public static void write(Study study, List<StoredResult> results, OutputStream out) throws IOException {
        StudyData data = study.data();
        Map<String, JsonNode> settings = new HashMap<>();
        Settings.ALL.forEach(setting -> settings.put(setting.name, toJson(study.settings(), setting)));
        List<SavedModel> models = study.models().stream()
                .map(model -> new SavedModel(
                        model.choice(),
                        model.ticked(),
                        model.fitted().map(each -> each.fit().saved()),
                        model.fitted().map(FittedModel::seconds).orElse(0.0)))
                .toList();
        Contents contents = new Contents(
                Migration.FORMAT,
                Release.name(),
                data.files().stream().map(SourceFile::name).toList(),
                data.options(),
                data.sample(),
                models,
                settings);

        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        ZipEntry choices = new ZipEntry(STUDY);
        zip.putNextEntry(choices);
        StudyJson.MAPPER
                .writerWithDefaultPrettyPrinter()
                .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .writeValue(zip, contents);
        ZipEntry yields = new ZipEntry(YIELDS);
        zip.putNextEntry(yields);
        StudyJson.MAPPER
                .writer()
                .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .writeValue(zip, data.imported());
        for (int i = 0; i < data.files().size(); i++) {
            zip.putNextEntry(new ZipEntry(SOURCES + i));
            data.files().get(i).writeTo(zip);
        }
        if (!results.isEmpty()) {
            zip.putNextEntry(new ZipEntry(RESULTS));
            zip.write(StudyJson.MAPPER.writeValueAsBytes(
                    new Shelf(Release.build(), choices.getCrc(), yields.getCrc(), results)));
        }
        zip.finish();
    }

    /** Those that this very program made from the study as the file holds it. Any others are computed again. */
    public static List<StoredResult> results(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Shelf shelf = StudyJson.MAPPER.readValue(entry(zip, RESULTS), Shelf.class);
            boolean current = shelf.build() == Release.build()
                    && shelf.study() == zip.getEntry(STUDY).getCrc()
                    && shelf.yields() == zip.getEntry(YIELDS).getCrc();
            return current ? List.copyOf(shelf.results()) : List.of();
        } catch (IOException | RuntimeException e) {
            return List.of();
        }
    }

    /** Through text, so that a list's items are written with their kind. */
    private static JsonNode toJson(Settings settings, Setting<?> setting) {
        try {
            return StudyJson.MAPPER.readTree(
                    StudyJson.MAPPER.writerFor(setting).writeValueAsBytes(settings.get(setting)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Builds the readers, which is most of the work of opening a first study. */
    public static void prepare() {
        Stream.of(Contents.class, ImportedYields.class, StudyJson.Rows.class).forEach(StudyJson.MAPPER::readerFor);
        Settings.ALL.forEach(StudyJson.MAPPER::readerFor);
        StudyJson.MAPPER.readerFor(Shelf.class);
    }

    /** Never changes the file. */
    public static Study read(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new InputException(file
                    + (Files.isRegularFile(file)
                            ? ": you do not have permission to read the file"
                            : ": there is no such file"));
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            JsonNode tree = StudyJson.MAPPER.readTree(entry(zip, STUDY));
            if (tree.path("format").asInt() <= Migration.FORMAT) {
                return study(StudyJson.MAPPER.treeToValue(Migration.upgraded(tree), Contents.class), zip);
            }
            throw new Unopened(file + " was saved by a newer release ("
                    + tree.path("program").asText() + ", format "
                    + tree.path("format").asInt() + "). Install that release to open it. The file is unchanged.");
        } catch (Unopened e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    file + " is damaged, or is not a CurveDesk study (" + cause(e)
                            + "). The file is unchanged; try a backup of it.",
                    e);
        }
    }

    /** A file that may well be sound, but that this program cannot open. */
    private static final class Unopened extends InputException {
        private static final long serialVersionUID = 1L;

        Unopened(String message) {
            super(message);
        }
    }

    private static String cause(Exception e) {
        if ((e.getCause() instanceof InputException ? e.getCause() : e) instanceof InputException problem) {
            return problem.getMessage();
        }
        return e instanceof IOException && !(e instanceof JacksonException)
                ? "it is not a whole zip archive"
                : "its contents do not fit together";
    }

    /** The archive's reader does not check the sum itself. */
    private static byte[] entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new InputException("it has no " + name);
        }
        if (entry.getSize() > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 3)) {
            throw new Unopened(
                    zip.getName() + " is too large for the memory; give Java more with -Xmx. The file is unchanged.");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) entry.getSize());
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (sum.getValue() != entry.getCrc()) {
                throw new InputException(name + " fails its checksum");
            }
            return bytes;
        }
    }

    private static Study study(Contents contents, ZipFile zip) throws IOException {
        List<SourceFile> files = new ArrayList<>();
        for (String name : contents.files()) {
            files.add(SourceFile.of(name, entry(zip, SOURCES + files.size())));
        }
        StudyData data = StudyData.of(
                files,
                contents.options(),
                Migration.readYields(entry(zip, YIELDS), contents.format()),
                contents.sample());
        Settings settings = Settings.USUAL;
        for (Setting<?> setting : Settings.ALL) {
            JsonNode value = contents.settings().get(setting.name);
            settings = value == null ? settings : with(settings, setting, value);
        }
        if (settings.get(Settings.STRATEGIES).isEmpty()) {
            throw new InputException("a study needs a strategy");
        }
        return new Study(
                data,
                contents.models().stream()
                        .map(model -> new Study.Model(
                                model.choice(),
                                model.ticked(),
                                model.fit().map(fit -> model.choice().restore(fit, data.panel(), model.seconds()))))
                        .toList(),
                settings);
    }

    private static <T> Settings with(Settings settings, Setting<T> setting, JsonNode value) throws IOException {
        return settings.with(setting, StudyJson.MAPPER.readerFor(setting).<T>readValue(value));
    }
}
