package org.curvedesk.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A slow result as a study's file keeps it. It stands for that study's data.
 *
 * @param settings the names of those that it read
 * @param model the one fit that it read; empty if it read the others too
 * @param json the result itself, which is parsed only when it is wanted
 */
public record StoredResult(
        String name, List<String> settings, Optional<String> model, List<String> warnings, String json) {
    /**
     * Finds out what the result rests on by watching {@code holds}, which repeats its reads. Empty if it does not follow from
     * this study, or rests on a choice that no file keeps.
     */
    public static Optional<StoredResult> of(
            String name,
            Optional<String> model,
            Study study,
            Predicate<Study> holds,
            List<String> warnings,
            Object result) {
        Set<Setting<?>> read = new HashSet<>();
        if (!holds.test(new Study(study.data(), study.models(), study.settings().watched(read::add)))
                || hasPassingChoice(study)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new StoredResult(
                    name,
                    Settings.ALL.stream()
                            .filter(read::contains)
                            .map(setting -> setting.name)
                            .toList(),
                    model.filter(id ->
                            holds.test(new Study(study.data(), models(study, Optional.of(id)), study.settings()))),
                    warnings,
                    StudyJson.MAPPER.writeValueAsString(result)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether what was true of the study that it was saved with is true of another. */
    public boolean holds(Study saved, Study other) {
        return saved.data().equals(other.data())
                && models(saved, model).equals(models(other, model))
                && !hasPassingChoice(other)
                && Settings.ALL.stream()
                        .filter(setting -> settings.contains(setting.name))
                        .allMatch(setting -> saved.settings()
                                .get(setting)
                                .equals(other.settings().get(setting)));
    }

    /** Empty if it cannot be read; it is then computed again. */
    public <R> Optional<R> value(Class<R> type) {
        try {
            return Optional.ofNullable(StudyJson.MAPPER.readValue(json, type));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static List<Study.Model> models(Study study, Optional<String> only) {
        return study.ticked().stream()
                .filter(each -> only.map(each.choice().id()::equals).orElse(true))
                .toList();
    }

    private static boolean hasPassingChoice(Study study) {
        return study.settings().given().stream()
                .anyMatch(setting -> setting.role() == Setting.Role.PASSING
                        && !Set.of(Settings.HOVERED, Settings.EARLIER).contains(setting)
                        && !study.settings().get(setting).equals(setting.usual()));
    }
}
