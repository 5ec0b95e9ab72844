package org.curvedesk.study;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.curvedesk.importing.SourceFile;

/** The files in {@code samples/}, which are also packed in the jar. */
public enum SampleFile {
    US_TREASURY("us-treasury.csv", "US Treasury yields, 1982 to 2022"),
    NEGATIVE_RATES("simulated-negative-rates.xlsx", "Simulated negative rates"),
    PORTFOLIO("portfolio.csv", "Fictional debt portfolio");

    private final String fileName;
    private final String title;

    SampleFile(String fileName, String title) {
        this.fileName = fileName;
        this.title = title;
    }

    public String title() {
        return title;
    }

    public SourceFile read() {
        try (InputStream in = SampleFile.class.getResourceAsStream("/org/curvedesk/samples/" + fileName)) {
            return SourceFile.of(fileName, requireNonNull(in, fileName).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
