package org.curvedesk;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The publishers' files that some tests read. Without the system property those tests are skipped. */
public final class RealData {
    public static final String NINE_TENORS = "3M,6M,1Y,2Y,3Y,5Y,7Y,10Y,15Y";
    public static final String EURO = "yields/ea-ecb-aaa-zero-to-30y.csv";
    public static final String US = "yields/us-liu-wu-zero.csv";

    private RealData() {}

    public static Path file(String name) {
        String folder = System.getProperty("curvedesk.realData", "");
        assumeTrue(!folder.isBlank(), "curvedesk.realData is not set");
        return Path.of(folder, name);
    }
}
