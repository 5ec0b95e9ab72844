package org.curvedesk.desktop.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.portfolio.PortfolioChoices;
import org.curvedesk.importing.portfolio.PortfolioField;
import org.curvedesk.importing.portfolio.PortfolioLayout;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MoneyUnit;

/** Keeps what the user settled about a debt list, for the next file with the same headings. The date is not kept. */
public final class RememberedMappings {
    private static final String GAP = "\t";

    private final UserFolder user;

    public RememberedMappings(UserFolder user) {
        this.user = user;
    }

    /** Keeps the choices under the headings of the file as it was first understood. */
    public void keep(PortfolioLayout guessed, PortfolioChoices choices) {
        List<String> lines = new ArrayList<>();
        choices.columns().forEach((field, heading) -> lines.add(String.join(GAP, "column", field.name(), heading)));
        choices.types().forEach((word, type) -> lines.add(String.join(GAP, "type", type.name(), word)));
        Optional.ofNullable(choices.sheet()).ifPresent(sheet -> lines.add(String.join(GAP, "sheet", "", sheet)));
        Optional.ofNullable(choices.dateOrder())
                .ifPresent(order -> lines.add(String.join(GAP, "dates", order.name(), "")));
        Optional.ofNullable(choices.frequency())
                .ifPresent(count -> lines.add(String.join(GAP, "frequency", count.toString(), "")));
        if (!choices.unit().equals(MoneyUnit.UNKNOWN)) {
            lines.add(String.join(
                    GAP, "unit", choices.unit().scale().name(), choices.unit().currency()));
        }
        String text = String.join("\n", lines);
        if (!text.equals(user.preference(key(guessed)))) {
            user.prefer(key(guessed), text);
        }
    }

    /** The layout with the choices that were kept for its headings; as it is if there are none that fit. */
    public PortfolioLayout recall(PortfolioLayout guessed) {
        List<List<String>> lines = user.preference(key(guessed))
                .lines()
                .map(line -> List.of(line.split(GAP, 3)))
                .filter(line -> line.size() == 3)
                .toList();
        try {
            return lines.isEmpty() ? guessed : guessed.with(choices(lines, guessed));
        } catch (IllegalArgumentException | InputException e) {
            return guessed; // the preferences were edited, or the sheets are others
        }
    }

    private static PortfolioChoices choices(List<List<String>> lines, PortfolioLayout guessed) {
        Function<String, Stream<List<String>>> of =
                kind -> lines.stream().filter(line -> line.get(0).equals(kind));
        Map<PortfolioField, String> columns = new LinkedHashMap<>();
        of.apply("column")
                .forEach(line -> columns.put(PortfolioField.valueOf(line.get(1)), current(line.get(2), guessed)));
        Map<String, InstrumentType> types = new LinkedHashMap<>();
        of.apply("type").forEach(line -> types.put(line.get(2), InstrumentType.valueOf(line.get(1))));
        return new PortfolioChoices(
                of.apply("sheet").map(line -> line.get(2)).findFirst().orElse(null),
                columns,
                types,
                of.apply("dates")
                        .map(line -> DateOrder.valueOf(line.get(1)))
                        .findFirst()
                        .orElse(null),
                null,
                of.apply("frequency")
                        .map(line -> Integer.valueOf(line.get(1)))
                        .findFirst()
                        .orElse(null),
                of.apply("unit")
                        .map(line -> new MoneyUnit(line.get(2), MoneyUnit.Scale.valueOf(line.get(1))))
                        .findFirst()
                        .orElse(MoneyUnit.UNKNOWN));
    }

    /** This file's spelling of a heading, which may hold a later date. */
    private static String current(String heading, PortfolioLayout layout) {
        List<String> alike = layout.headings().stream()
                .filter(each -> each.replaceAll("\\d", "").equals(heading.replaceAll("\\d", "")))
                .toList();
        return alike.size() == 1 ? alike.get(0) : heading;
    }

    private static String key(PortfolioLayout layout) {
        return "mapping." + layout.signature();
    }
}
