package org.curvedesk.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.yields.Conventions;
import org.curvedesk.importing.yields.Reading;

/**
 * A market's curves, kept apart from the study's own.
 *
 * @param source its files, their SHA-256 and how they were read, for an auditor
 */
public record YieldMarket(String name, String source, YieldPanel zeroRates, List<String> warnings) {
    public YieldMarket {
        warnings = List.copyOf(warnings);
    }

    /** Named after its first file, and after its curve if the file has several. */
    public static YieldMarket of(StudyData data) {
        Reading reading = data.imported().readings().get(0);
        Conventions conventions = reading.conventions();
        return new YieldMarket(
                data.files().get(0).stem() + (reading.allSeries().size() > 1 ? " " + reading.series() : ""),
                data.files().stream()
                                .map(file -> file.name() + ", SHA-256 " + file.checksum())
                                .collect(Collectors.joining("; "))
                        + "; " + Words.of(conventions.quotes()) + " yields, " + Words.of(conventions.compounding())
                        + " compounding, " + conventions.units().description(),
                data.imported().zeroRates(),
                data.warnings());
    }

    /** Its name, with a number after it if one of the others has that name. */
    public String nameBeside(List<String> others) {
        return Stream.concat(
                        Stream.of(name),
                        Stream.iterate(2, n -> n + 1).limit(others.size()).map(n -> name + " " + n))
                .filter(each -> !others.contains(each))
                .findFirst()
                .orElseThrow();
    }

    /** Without the warnings, for a reader who has had them. */
    public YieldMarket warned() {
        return new YieldMarket(name, source, zeroRates, List.of());
    }
}
