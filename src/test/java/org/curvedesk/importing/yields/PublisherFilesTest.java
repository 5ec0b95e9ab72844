package org.curvedesk.importing.yields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.curvedesk.RealData;
import org.curvedesk.Run;
import org.curvedesk.base.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Publishers' own files, with no options, against values read from them by eye or with other tools. */
class PublisherFilesTest {
    @Test
    void theRealFallOfMarch2020IsNoSlippedDecimalPoint() {
        assertThat(Run.of("data --table checks", RealData.file("publisher-files/us-liu-wu-monthly.xlsx"))
                        .rows())
                .noneMatch(row -> row.get("kind").equals("jump"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            ea-ecb-aaa-spot-portal.xlsx,                 2004-09-07, 10Y, 4.209626,     8, zero-coupon
            ea-ecb-spot-wide.csv,                        2004-09-06, 30Y, 4.988680065, 30, zero-coupon
            us-gsw-feds200628-excerpt.csv,               1961-06-14, 1Y,  2.9825,       7, zero-coupon yields in percent with continuous
            us-treasury-par-1990-2024.csv,               2020-07-31, 10Y, 0.55,        13, par yields in percent with semiannual
            us-fred-multi-series.csv,                    2022-04-01, 3M,  0.7635,       3, par yields
            us-liu-wu-monthly.xlsx,                      2024-12-31, 10Y, 4.53721,    360, zero-coupon yields in percent with continuous
            us-diebold-li-fbfitted.txt,                  2000-12-29, 10Y, 5.097,       18, in percent
            dk-finanstilsynet-discount-curve.csv,        2015-12-30, 10Y, 1.3158,     137, in percent
            jp-mof-jgbcm-all-shiftjis.csv,               2020-07-31, 10Y, 0.018,       15, in percent
            uk-boe-glc-nominal-month-end-1970-2015.xlsx, 2015-12-31, 10Y, 2.009683,    50, 4. spot curve
            de-bundesbank-10y-english.csv,               1973-03-31, 10Y, 8.74,         1, in percent
            au-rba-f2-monthly-hist.xls,                  2013-05-31, 10Y, 3.225,        4, in percent
            """)
    void opensAsItIs(String name, String date, String tenor, double percent, int tenors, String summary) {
        Path file = RealData.file("publisher-files/" + name);
        Run quotes = Run.of("data --table quotes --from " + date + " --to " + date, file);
        assertThat(quotes.value(tenor)).isCloseTo(percent, within(5e-6));
        assertThat(Run.of("data", file).out()).contains(Words.count(tenors, "tenor"), summary);
    }
}
