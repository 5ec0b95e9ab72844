package org.curvedesk.importing.portfolio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortfolioImporterTest {
    private static final String CLEAN =
            "id,type,notional,coupon,maturity,frequency¶A,fixed,1250.5,2.25,2030-11-15,1¶B,index-linked,300,0.1,2027-05-04,2";

    private static PortfolioLayout layout(String text) {
        return PortfolioLayout.of(SourceFile.of("p.csv", text.replace("¶", "\n").getBytes(UTF_8)), Progress.NONE);
    }

    private static Portfolio read(String text) {
        return PortfolioImporter.read(layout(text), null).portfolio();
    }

    private static List<String> terms(Portfolio portfolio) {
        return portfolio.positions().stream()
                .map(position -> PortfolioField.OWN.stream()
                        .map(field -> PositionText.of(position, field))
                        .collect(joining("|")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "ISIN,Type,Nominal interest rate,Face value,Outstanding amount,Maturity,Frequency¶A,fixed,2.25,100,1250.5,2030-11-15,1¶B,linker,0.1,100,300,2027-05-04,2",
                "Statsgæld¶ISIN;Type;Nominel (mio.);Kupon;Udløb;Terminer¶A;Stående lån;1.250,5;2,25;15-11-2030;1¶B;Linker;300;0,1;04-05-2027;2¶I alt;;1.550,5",
                "Maturity Date,Coupon %,Face value,Security type,CUSIP,Frequency,CCY¶,%,USD m,,,,¶11/15/30,2.25%,\"$1,250.50\",Bond,A,annual,USD¶05/04/27,0.1%,$300,TIPS,B,Semi-annual,usd¶Source: us",
                "isin,type,coupon_pct,maturity,nominal_m,uplifted_m,freq¶A,Conventional,2.25,15 Nov 2030,1250.5,1250.5,¶B,Index-linked 3 months,0.1,4 May 2027,200,300,2"
            })
    void usualSpellingsGiveTheSamePositions(String text) {
        assertThat(terms(read(text)))
                .containsExactly(
                        "A|fixed|1250.5|2.25|2030-11-15|1|||act/act|||",
                        "B|index-linked|300|0.1|2027-05-04|2|||act/act|||");
    }

    @Test
    void whatIsLeftOutIsSaid() {
        assertThat(String.join(
                        " ",
                        read("id,name,notional,coupon,maturity¶A,x,5,0.02,5Y¶Total,,5,,")
                                .notes()))
                .contains("line 3 ('Total 5')", "'name'", "fixed bond", "decimals");
    }

    @Test
    void unknownHeadingsCanBeMapped() {
        PortfolioLayout layout = layout("Titel¶Papier,Menge,Satz,Ende¶X,10,1.5,2031-01-31");
        assertThatThrownBy(() -> PortfolioImporter.read(layout, null))
                .hasMessageContaining("line 2")
                .hasMessageContaining("Menge");
        PortfolioLayout mapped = layout.with(PortfolioChoices.NONE
                .with(PortfolioField.NOTIONAL, "menge")
                .with(PortfolioField.COUPON, "Satz")
                .with(PortfolioField.MATURITY, "Ende"));
        assertThat(terms(PortfolioImporter.read(mapped, null).portfolio()))
                .containsExactly("line 3|fixed|10|1.5|2031-01-31|1|||act/act|||");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ¶a,fixed,5,1,2031-01-31          | p.csv, line 4: the id a is a duplicate of line 2
            ¶C,perpetual,5,1,2031-01-31      | p.csv, line 4: the type 'perpetual' is unknown
            ¶C,fixed,-5,1,2031-01-31         | line 4: the notional must be above zero
            ¶C,fixed,,1,2031-01-31           | line 4: the notional '' is not an amount
            ¶C,fixed,5,,2031-01-31           | line 4: the coupon is missing
            ¶C,fixed,5,250,2031-01-31        | line 4: a coupon of 250 %
            ¶C,fixed,5,1,                    | line 4, maturity: '' is not a date
            ¶C,fixed,5,1,2031-02-31          | line 4, maturity: '2031-02-31' is not a date
            ¶C,fixed,5,1,2031-01-31,5        | line 4: the frequency must be
            ¶C,fixed,5,000,1,2031-01-31,1    | line 4: the row has more values
            """)
    void faultsNameTheirRow(String more, String message) {
        assertThatThrownBy(() -> read(CLEAN + more))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void mixedCurrenciesMaturedPositionsAndAmbiguousAmountsAreRefused() {
        assertThatThrownBy(() -> read("notional,coupon,maturity,currency¶1,1,5Y,EUR¶1,1,6Y,DKK"))
                .hasMessageContaining("line 3: the currency DKK differs from EUR in line 2");
        assertThatThrownBy(() -> read("notional,coupon,maturity¶€1,1,5Y¶$1,1,6Y"))
                .hasMessageContaining("line 3: the currency $");
        assertThatThrownBy(() -> read(CLEAN).outstandingOn(LocalDate.of(2027, 8, 4)))
                .hasMessageContaining("p.csv, line 3 (B, 2027-05-04): matured");
        assertThatThrownBy(() -> read("notional;coupon;maturity¶1.250;2;5Y"))
                .hasMessageContaining("'1.250' can be a decimal mark");
    }

    @Test
    void aSpreadInBasisPointsIsScaled() {
        assertThat(read("type,notional,maturity,Spread (bp)¶FRN,1,5Y,25")
                        .positions()
                        .get(0)
                        .spread())
                .isEqualTo(0.0025);
    }
}
