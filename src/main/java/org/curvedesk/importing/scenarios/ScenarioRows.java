package org.curvedesk.importing.scenarios;

import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.forecast.OwnScenarios;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.TenorLabel;
import org.curvedesk.importing.cells.TenorUnit;
import org.jspecify.annotations.Nullable;

/** Collects the rows of a scenario table into paths, and refuses the first row that does not fit. */
final class ScenarioRows {
    private static final List<String> KEYS = List.of("model", "path", "month", "date");
    private static final String LAYOUT =
            "the first row must name the columns path, month and a tenor each, such as path,month,3M,2Y,10Y";
    private static final int LAST_MONTH = 1_200;
    private static final double LARGEST_PERCENT = 200;
    /** A rate is held in four bytes, several times over while it is read or saved. */
    private static final int BYTES_A_RATE = 32;

    private final String file;
    private final int width;
    private final Map<String, Integer> keys = new HashMap<>();
    private final SortedMap<Tenor, Integer> tenors = new TreeMap<>();
    private final Map<Name, Growing> paths = new LinkedHashMap<>();
    private final List<Integer> months = new ArrayList<>();
    private Optional<LocalDate> start = Optional.empty();
    private long room = Runtime.getRuntime().maxMemory() / BYTES_A_RATE;

    private record Name(String model, String path) {
        @Override
        public String toString() {
            return "path " + path + (model.isEmpty() ? "" : " of " + model);
        }
    }

    private static final class Growing {
        float[] rates = new float[0];
        int months;
        String lastPlace = "";
    }

    ScenarioRows(String file, String place, List<Cell> headings) {
        this.file = file;
        width = used(headings);
        for (int column = 0; column < width; column++) {
            Cell heading = headings.get(column);
            String key = heading.text().toLowerCase(Locale.ROOT);
            TenorLabel label = TenorLabel.of(heading.text());
            Integer earlier;
            if (KEYS.contains(key)) {
                earlier = keys.put(key, column);
            } else if (label != null && label.unit() != null) {
                earlier = tenors.put(label.in(TenorUnit.YEARS), column);
            } else {
                throw new InputException(place + ": the heading " + heading.quoted() + " is not known; " + LAYOUT);
            }
            if (earlier != null) {
                throw new InputException(place + ": two columns are headed " + heading.quoted() + "; remove one");
            }
        }
        if (!keys.containsKey("path") || !keys.containsKey("month") || tenors.isEmpty()) {
            throw new InputException(place + ": " + LAYOUT);
        }
    }

    private static int used(List<Cell> cells) {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isEmpty()) {
            used--;
        }
        return used;
    }

    private static Cell at(List<Cell> cells, @Nullable Integer column) {
        return column == null || column >= cells.size() ? Cell.EMPTY : cells.get(column);
    }

    void add(String place, List<Cell> cells) {
        if (used(cells) > width) {
            throw new InputException(
                    place + ": the row has " + used(cells) + " cells, and there are only " + width + " headings");
        }
        Name name = new Name(
                at(cells, keys.get("model")).text(), at(cells, keys.get("path")).text());
        if (name.path().isEmpty()) {
            throw new InputException(place + ", column path: the cell is empty; give each row its path's number");
        }
        room -= tenors.size();
        if (room < 0) {
            throw new InputException(
                    place + ": the paths are too many for the memory; use fewer, or give Java more with -Xmx");
        }
        Growing path = paths.computeIfAbsent(name, first -> new Growing());
        int month = month(place, at(cells, keys.get("month")), name, path.months);
        if (month == 0 && paths.size() == 1) {
            start = Optional.of(at(cells, keys.get("date")))
                    .filter(date -> date.text().matches("\\d{4}-.*"))
                    .map(date -> DateSpelling.read(date, DateOrder.DMY, Year.MAX_VALUE));
        }
        int next = path.months * tenors.size();
        if (next + tenors.size() > path.rates.length) {
            path.rates = Arrays.copyOf(path.rates, Math.max(months.size() * tenors.size(), 2 * next));
        }
        for (Map.Entry<Tenor, Integer> tenor : tenors.entrySet()) {
            path.rates[next++] = (float) rate(place, tenor.getKey(), at(cells, tenor.getValue()));
        }
        path.months++;
        path.lastPlace = place;
    }

    private int month(String place, Cell cell, Name name, int index) {
        double month = Numbers.rate(cell);
        if (!(month >= 0 && month <= LAST_MONTH && month == Math.rint(month))) {
            throw new InputException(place + ", column month: " + cell.quoted()
                    + " is not a whole number of months from 0 to " + LAST_MONTH);
        }
        if (index > 0 && month <= months.get(index - 1)) {
            throw new InputException(Words.format(
                    "%s: %s has month %.0f after month %d; give each month once, in rising order",
                    place, name, month, months.get(index - 1)));
        }
        if (index == months.size()) {
            months.add((int) month);
        } else if (month != months.get(index)) {
            throw new InputException(Words.format(
                    "%s: %s goes on with month %.0f, and an earlier path with month %d; all paths need the same months",
                    place, name, month, months.get(index)));
        }
        return (int) month;
    }

    private static double rate(String place, Tenor tenor, Cell cell) {
        double percent = Numbers.rate(cell);
        if (!(Math.abs(percent) <= LARGEST_PERCENT)) {
            throw new InputException(place + ", column " + tenor + ": "
                    + (cell.isEmpty()
                            ? "the rate is missing"
                            : cell.quoted() + (Double.isNaN(percent) ? " is not a number" : " is not plausible"))
                    + "; every row needs each tenor's zero rate in percent");
        }
        return percent / 100;
    }

    OwnScenarios scenarios() {
        if (paths.size() < 2) {
            throw new InputException(file + ": it holds " + Words.count(paths.size(), "path")
                    + ", and a Cost-at-Risk needs at least two");
        }
        List<OwnScenarios.Rates> rates = new ArrayList<>();
        paths.forEach((name, path) -> {
            if (path.months < months.size()) {
                throw new InputException(Words.format(
                        "%s: %s ends with month %d, and another with month %d; all paths need the same months",
                        path.lastPlace, name, months.get(path.months - 1), months.get(months.size() - 1)));
            }
            rates.add(new OwnScenarios.Rates(Arrays.copyOf(path.rates, months.size() * tenors.size())));
        });
        List<String> models =
                paths.keySet().stream().map(Name::model).distinct().toList();
        return new OwnScenarios(
                file,
                List.copyOf(tenors.keySet()),
                months,
                start,
                rates,
                models.size() == 1
                        ? List.of()
                        : List.of("The file holds the paths of " + Words.list(models)
                                + ". They are taken together, all equally likely."));
    }
}
