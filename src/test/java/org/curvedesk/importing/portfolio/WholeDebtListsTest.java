package org.curvedesk.importing.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.instrument.ScheduledLoan;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists in several currencies, and schedules of debt service. A ¶ ends a line. */
class WholeDebtListsTest {
    private static final PortfolioChoices DOLLAR = PortfolioChoices.NONE.with(ForeignCurrency.at("USD", 5));

    private static PortfolioReading read(String text, PortfolioChoices choices) {
        return PortfolioImporter.read(
                PortfolioLayout.of(
                        SourceFile.of("p.csv", text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8)),
                        choices,
                        Progress.NONE),
                null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,coupon,maturity,nominal,currency¶A,3,5Y,90,DKK¶B,3,6Y,2,USD",
                "id,coupon,maturity,nominal (DKK),currency¶A,3,5Y,90,DKK¶B,3,6Y,10,USD¶Total,,,100,",
                "id,coupon,maturity,nominal (USD),currency¶A,3,5Y,18,DKK¶B,3,6Y,2,US dollar",
                "Debt in DKK¶id,coupon,maturity,amount in original currency,currency¶A,3,5Y,90,DKK¶B,3,6Y,2,USD",
                "id,coupon,maturity,nominal¶Bonds in DKK¶A,3,5Y,90¶Bonds in USD¶B,3,6Y,2"
            })
    void anAmountEndsUpInItsOwnCurrency(String text) {
        Portfolio portfolio = read(text, DOLLAR).portfolio();
        assertThat(portfolio.unit().currency()).isEqualTo("DKK");
        assertThat(portfolio.positions())
                .extracting(position -> position.notional() + position.currency())
                .containsExactly("90.0", "2.0USD");
        assertThat(portfolio.debt()).isEqualTo(100);
        assertThatThrownBy(() -> read(text, PortfolioChoices.NONE))
                .isInstanceOf(OpenQuestion.class)
                .hasMessageContaining("has no exchange rate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "loan,currency,year,principal,interest¶A,USD,2030,0,2¶A,USD,2031,40,2¶A,USD,2032,60,1¶Total,,,100,5",
                "Loan ID;Ccy;Payment date;Repayments;Interest;Fees¶A;USD;30.06.2030;-;1,5;0,5¶;;30.06.2031;40;2;¶;;30.06.2032;60;1;",
                "Creditor,Currency,Flow,2030,2031,2032,Total¶A,USD,Principal,,40,60,100¶,,Interest,2,2,1,5¶,,Disbursements,7,,,7¶Total,,Principal,,40,60,100",
                "Amounts in USD¶,2030,2031,2032¶A¶Principal,,40,60¶Interest,2,2,1¶Debt service,2,42,61",
                "Principal¶loan,currency,2030,2031,2032¶A,USD,,40,60¶Interest¶loan,currency,2030,2031,2032¶A,USD,2,2,1",
                "loan,currency,Principal 2030,Interest 2030,Principal 2031,Interest 2031,Principal 2032,Interest 2032¶A,USD,0,2,40,2,60,1"
            })
    void everyLayoutOfOneScheduleGivesOneLoan(String text) {
        List<Position> loans = read(text, DOLLAR).portfolio().positions();
        assertThat(loans).hasSize(1);
        Position loan = loans.get(0);
        assertThat(loan.id() + loan.currency()).isEqualTo("AUSD");
        assertThat(loan.schedule()).containsExactly(due(2030, 0, 2), due(2031, 40, 2), due(2032, 60, 1));
    }

    private static ScheduledLoan.Due due(int year, double principal, double interest) {
        return new ScheduledLoan.Due(LocalDate.of(year, 6, 30), principal, interest);
    }

    @Test
    void whatIsRepaidIsNoLongerDebt() {
        Portfolio portfolio = read("year,principal,interest¶2030,10,2¶2031,40,2¶2032,60,1", PortfolioChoices.NONE)
                .portfolio();
        assertThat(portfolio.outstandingOn(LocalDate.of(2030, 12, 31)).debt()).isCloseTo(100, within(1e-12));
        Portfolio autumn = new Portfolio("p", portfolio.positions(), LocalDate.of(2031, 10, 31), List.of());
        assertThat(read("year,principal,interest¶2030,10,2¶2031,40,2¶2032,60,1", PortfolioChoices.NONE.beside(autumn))
                        .portfolio()
                        .positions()
                        .get(0)
                        .schedule())
                .containsExactly(new ScheduledLoan.Due(LocalDate.of(2031, 12, 1), 40, 2), due(2032, 60, 1));
    }

    @Test
    void aListOfBondsIsNoScheduleAndABadScheduleIsRefusedByItsRow() {
        PortfolioChoices mapped = PortfolioChoices.NONE.with(PortfolioField.COUPON, "Interest");
        assertThat(read("Loan,Principal,Interest,Due date¶A,100,3,2040-01-15¶B,50,2,2041-01-15", mapped)
                        .portfolio()
                        .positions())
                .extracting(Position::type)
                .containsOnly(InstrumentType.FIXED);
        assertThatThrownBy(() -> read(
                        "loan,flow,2030,2031,2032,After 2032¶A,Principal,1,1,1,9¶A,Interest,0.1,0.1,0.1,1", DOLLAR))
                .hasMessageContainingAll("line 1", "'After 2032'");
        assertThatThrownBy(() -> read("year,principal,interest¶2030,1O,1¶2031,5,1", DOLLAR))
                .hasMessageContainingAll("line 2", "principal '1O'");
        assertThatThrownBy(() -> read("year,principal,interest¶2030,1,300¶2031,5,100", DOLLAR))
                .hasMessageContaining("% a year");
    }
}
