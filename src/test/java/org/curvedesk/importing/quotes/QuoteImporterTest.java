package org.curvedesk.importing.quotes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.BadCells;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Position;
import org.curvedesk.marketrisk.QuoteFile;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuoteImporterTest {
    private static QuoteFile read(String text, QuoteKind kind, ImportOptions options) {
        return QuoteImporter.read(
                SourceFile.of("DK0009918138.csv", text.replace('|', '\n').getBytes(UTF_8)),
                kind,
                options,
                Progress.NONE);
    }

    private static Position bond(String id) {
        return new Position(
                id,
                InstrumentType.FIXED,
                1,
                0.07,
                new Maturity.On(LocalDate.of(2024, 11, 10)),
                1,
                null,
                0,
                DayCount.ACT_ACT,
                "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,DK0009918138,B|2008-01-14,127.3,98.8|2008-01-15,127.5,NA|2008-01-16,126.9,99",
                "Kurser fra børsen|;7 Stat 2024;6 NYK|Dato;DK0009918138;B|16-01-2008;126,9;99|15-01-2008;127,5;-|14-01-2008;127,3;98,8|Kilde: børsen",
                "ISIN,Name,Date,Dirty price,Clean price,Yield|DK0009918138,7 Stat,1/14/2008,128.4,127.3,4.3|B,6 NYK,1/14/2008,98.9,98.8,6|DK0009918138,7 Stat,1/15/2008,128.6,127.5,4.3|DK0009918138,7 Stat,1/16/2008,128,126.9,4.4",
                "bond,2008-01-14,2008-01-15,2008-01-16|DK0009918138,127.3,127.5,126.9|B,98.8,,99",
                "DK0009918138 Govt,,,B Corp,|Date,PX_LAST,,Date,PX_LAST|2008-01-14,127.3,,2008-01-14,98.8|2008-01-15,127.5,,2008-01-16,99|2008-01-16,126.9,,,",
                ",DK0009918138,,B,|Date,Clean,Dirty,Clean,Dirty|39461,127.3,128.4,98.8,98.9|39462,127.5,128.6,98.8,98.9|39463,126.9,128,99,99.1",
                "Date,Open,High,Low,Close,Volume|14 Jan 2008,127,128,126,127.3,50|15 Jan 2008,127,128,126,127.5,60|16 Jan 2008,127,128,126,126.9,70",
                "year,month,day,DK0009918138|2008,1,14,127.3|2008,1,15,127.5|2008,1,16,126.9|2008,1,16,126.9",
                "date,what,x|2008-01-14,DK0009918138,127.3|,B,98.8|2008-01-15,DK0009918138,127.5|,B,98.8|2008-01-16,DK0009918138,126.9|,B,99",
                "date,DK0009918138|733421,127.3|733422,127.5|733423,126.9"
            })
    void everyLayoutGivesTheSamePrices(String text) {
        QuoteFile.Quotes quotes = read(text, QuoteKind.PRICES, ImportOptions.AUTOMATIC)
                .of(bond("dk0009918138"))
                .orElseThrow();
        assertThat(quotes.dates())
                .containsExactly(LocalDate.of(2008, 1, 14), LocalDate.of(2008, 1, 15), LocalDate.of(2008, 1, 16));
        assertThat(quotes.values()).containsExactly(127.3, 127.5, 126.9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "date,A|2008-01-14,99|2008-01-15,9x.5|2008-01-16,98 # line 3, column B: '9x.5' is not a clean price",
                "date,A|2008-01-14,99|2008-01-15,0|2008-01-16,98 # line 3, column B: '0' is not a clean price",
                "date,A|2008-01-14,99|2008-01-35,97|2008-01-16,98 # line 3, column A: '2008-01-35' is not a date",
                "date,A|2008-01-14,99|2008-01-14,98 # A has both 99 and 98 on 2008-01-14",
                "date,id,dirty price|2008-01-14,A,99|2008-01-15,A,98 # give clean ones",
                "date,id,x,y|2008-01-14,A,99,97|2008-01-15,A,98,96 # the columns x, y could each hold",
                "id,price|A,99 # no row or column of dates"
            })
    void whatCannotBeReadIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text, QuoteKind.PRICES, ImportOptions.AUTOMATIC))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void badCellsCanBeSkippedAndAreThenNamed() {
        QuoteFile file = read(
                "date,A|2008-01-14,99|2008-01-15,0|2008-01-16,98",
                QuoteKind.PRICES,
                new ImportOptions(null, null, null, null, null, null, null, null, null, BadCells.SKIP, List.of()));
        assertThat(file.of(bond("A")).orElseThrow().values()).containsExactly(99.0, 98.0);
        assertThat(file.notes()).singleElement().asString().contains("line 3");
    }

    @Test
    void aNameIsNotFoundInsideAnother() {
        assertThat(read("date,Green Gilt 2033|2008-01-14,99|2008-01-15,98", QuoteKind.PRICES, ImportOptions.AUTOMATIC)
                        .of(bond("Gilt 2033")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,2Y,Cap 5 years|2008-01-14,25,22.5",
                "date,tenor,vol|2008-01-14,2,25|2008-01-14,5,22.5",
                "Term;Vol|2Y;25%|5Y;22,5%"
            })
    void capsAreNamedByTheirTerms(String text) {
        assertThat(read(text, QuoteKind.CAPS, ImportOptions.AUTOMATIC).series())
                .extracting(each -> each.label() + "=" + each.values())
                .containsExactly("2Y=[25.0]", "5Y=[22.5]");
    }
}
