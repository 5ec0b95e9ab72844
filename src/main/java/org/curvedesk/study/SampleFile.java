package org.curvedesk.study;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;

/** The files in {@code samples/}, which are also packed in the jar. */
public enum SampleFile {
    US_TREASURY("us-treasury.csv", "US Treasury yields, 1982 to 2022"),
    NEGATIVE_RATES("simulated-negative-rates.xlsx", "Simulated negative rates"),
    PORTFOLIO("portfolio.csv", "Fictional debt portfolio");

    /** The note that a sample portfolio carries wherever it is used. */
    public static final String FICTIONAL =
            "This is the fictional sample portfolio. Open your own before you quote a figure.";

    private final String fileName;
    private final String title;

    SampleFile(String fileName, String title) {
        this.fileName = fileName;
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** It says what it is wherever it is used, since it stays open beside the user's own yields. */
    public static Portfolio portfolio(Progress progress) {
        Portfolio read = PortfolioImporter.read(PORTFOLIO.read(), progress);
        return new Portfolio(read.name(), read.positions(), read.asOf(), List.of(FICTIONAL));
    }

    public SourceFile read() {
        return read(fileName);
    }

    static SourceFile read(String fileName) {
        try (InputStream in = SampleFile.class.getResourceAsStream("/org/curvedesk/samples/" + fileName)) {
            return SourceFile.of(fileName, requireNonNull(in, fileName).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean isFictional(Portfolio portfolio) {
        return portfolio.notes().contains(FICTIONAL);
    }
}
