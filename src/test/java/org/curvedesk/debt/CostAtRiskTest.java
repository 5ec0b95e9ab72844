package org.curvedesk.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.curvedesk.debt.Cases.bond;
import static org.curvedesk.debt.Cases.issue;
import static org.curvedesk.debt.Cases.means;
import static org.curvedesk.debt.Cases.portfolio;
import static org.curvedesk.debt.Cases.position;
import static org.curvedesk.debt.Cases.run;
import static org.curvedesk.debt.Cases.settings;
import static org.curvedesk.debt.Cases.simulated;
import static org.curvedesk.debt.Cases.with;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.ledger.RateScenarios;
import org.curvedesk.debt.ledger.SwapExposure;
import org.curvedesk.debt.ledger.Totals;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.measure.Redemptions;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.forecast.Anchor;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Gaussian;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;

/** Properties of the cost on simulated paths. */
class CostAtRiskTest {
    private static final CarSettings BUDGET = settings(5, InterestRule.BUDGET);

    @Test
    void theOneYearRollIsLognormal() {
        ModelFit fit = SimulatedPanels.filtered(
                "afns2",
                "kappa1=0.1,kappa2=1,theta1=3,theta2=0,sigma1=1,sigma2=0,lambda=0.5,noise=0.0001",
                SimulatedPanels.constant(2, years -> 0.03));
        Market market = Market.of(
                fit,
                BUDGET.timeline(Cases.TODAY),
                List.of(Tenor.ofYears(1)),
                Coupons.ANNUAL,
                new ScenarioSettings(50_000, 1, Anchor.NONE, Centre.MODEL),
                Progress.NONE);
        List<YearCost> years = run(new DebtModel(portfolio(bond(100, 2, 12)), BUDGET, market), issue("1Y:100"))
                .years();
        double mean = 0.03 + (fit.state(1)[0] - 0.03) * Math.exp(-0.3) - 1e-4 / 6;
        double sd = 0.01 * Math.sqrt((1 - Math.exp(-0.6)) / 0.2);
        Measure absolute = years.get(3).risk(RiskMeasure.ABSOLUTE);
        Measure tail = years.get(3).risk(RiskMeasure.TAIL);
        assertThat(absolute.value()).isCloseTo(100 * Math.expm1(mean + 1.644854 * sd), within(4 * absolute.error()));
        assertThat(tail.value())
                .isCloseTo(
                        100 * (Math.exp(mean + sd * sd / 2) * Gaussian.cdf(sd - 1.644854) / 0.05 - 1),
                        within(4 * tail.error()));
        assertThat(years.get(1).risk(RiskMeasure.YEAR_ON_YEAR).value())
                .as("year 1 costs 2 for certain")
                .isCloseTo(years.get(1).risk(RiskMeasure.ABSOLUTE).value() - 2, within(1e-10));
        assertThat(years.get(0).risk(RiskMeasure.YEAR_ON_YEAR).value()).isNaN();
    }

    @Test
    void theEngineAgreesWithAPlainListOfBonds() {
        CarSettings settings = settings(6, InterestRule.BORROWED, 10.0, -80.0, 25.0);
        Strategy strategy = issue("3M:30,2Y:45,5Y:25");
        DebtModel model = simulated("sr2", 20, Centre.MODEL, settings, portfolio(bond(70, 4, 7), bond(30, 1, 40)));
        RateScenarios rates = model.market().rates;
        double[][] costs = Totals.costs(List.of(model.plan(strategy)), model.scenarios(), Progress.NONE)[0];
        record Bond(double raised, double rate, int period, int end) {}
        for (int path = 0; path < 20; path++) {
            List<Bond> bonds = new ArrayList<>(List.of(new Bond(70, 0.04, 12, 7), new Bond(30, 0.01, 12, 40)));
            double[] yearly = new double[6];
            double cash = 0;
            for (int close = 1; close <= 72; close++) {
                int now = close;
                double earned = cash * rates.block(0)[close - 1][0][path] / 12;
                yearly[(close - 1) / 12] -= earned;
                cash += earned - settings.economy().deficit().in((close - 1) / 12) / 12;
                for (Bond each : bonds) {
                    yearly[(close - 1) / 12] += each.raised() * each.rate() / 12;
                    cash -= (each.end() - now) % each.period() == 0
                            ? each.raised() * each.rate() * each.period() / 12
                            : 0;
                    cash -= each.end() == now ? each.raised() : 0;
                }
                bonds.removeIf(each -> each.end() == now);
                for (Tenor tenor : strategy.shares().keySet()) {
                    bonds.add(new Bond(
                            Math.max(0, -cash) * strategy.share(tenor),
                            rates.block(0)[close][rates.indexOf(tenor)][path],
                            Math.min(12, tenor.months()),
                            close + tenor.months()));
                }
                cash = Math.max(0, cash);
            }
            int at = path;
            assertThat(Arrays.stream(costs).mapToDouble(year -> year[at]).toArray())
                    .containsExactly(yearly, within(1e-10));
        }
    }

    @Test
    void fixedDebtThatOutlastsTheHorizonHasNoRisk() {
        CostAtRisk run = run(
                simulated("sr2", 300, Centre.MODEL, BUDGET, portfolio(bond(100, 2.5, 60), bond(7, 1, 200))),
                issue("3M:100"));
        assertThat(run.years()).allSatisfy(year -> {
            assertThat(year.mean().value()).isCloseTo(2.57, within(1e-12));
            assertThat(year.risk(RiskMeasure.RELATIVE)).isEqualTo(new Measure(0, 0));
        });
    }

    @Test
    void aBondAndAReceiverSwapCostWhatFloatingDebtDoes() {
        CarSettings settings = settings(5, InterestRule.BORROWED);
        CostAtRisk swapped = run(
                simulated(
                        "sr2",
                        300,
                        Centre.MODEL,
                        settings,
                        portfolio(
                                position(InstrumentType.FIXED, 100, 3.0, 40, 2),
                                position(InstrumentType.RECEIVER_SWAP, 100, 3.0, 40, 2))),
                issue("2Y:100"));
        CostAtRisk floating = run(
                simulated(
                        "sr2",
                        300,
                        Centre.MODEL,
                        settings,
                        portfolio(position(InstrumentType.FLOATING, 100, null, 40, 2))),
                issue("2Y:100"));
        assertThat(means(swapped)).containsExactly(means(floating), within(1e-10));
        assertThat(swapped.years().get(2).risk(RiskMeasure.RELATIVE).value())
                .isGreaterThan(0.5)
                .isCloseTo(floating.years().get(2).risk(RiskMeasure.RELATIVE).value(), within(1e-10));
        assertThat(swapped.indicators().get(1).timeToRefixing())
                .isCloseTo(floating.indicators().get(1).timeToRefixing(), within(1e-10));
    }

    @Test
    void oneThreadAndManyGiveTheSameResult() throws Exception {
        Callable<List<Object>> work = () -> {
            Strategy strategy =
                    with(issue("3M:40,5Y:60"), Strategy.Basis.STOCK, new SwapProgramme.Amount(10, Tenor.ofYears(5)), 5);
            CostAtRisk run = run(
                    simulated(
                            "sr2",
                            1_500,
                            new Centre.Forwards(0.005),
                            BUDGET,
                            portfolio(bond(100, 2, 14), bond(50, 5, 70))),
                    strategy);
            return List.of(
                    run.years().stream().map(YearCost::risks).toList(),
                    run.indicators(),
                    run.swapExposure(Progress.NONE));
        };
        assertThat(new ForkJoinPool(1).submit(work).get())
                .isEqualTo(new ForkJoinPool(7).submit(work).get());
    }

    @Test
    void theDifferenceIsTakenPathByPath() {
        DebtModel model = simulated("afns2", 2_000, Centre.MODEL, BUDGET, portfolio(bond(100, 2, 12)));
        CostAtRisk one = run(model, issue("1Y:100"));
        CostAtRisk two = run(model, issue("2Y:100"));
        CostAtRisk.Difference difference = two.less(one, 2);
        assertThat(difference.mean().value()).isCloseTo(means(two)[1] - means(one)[1], within(1e-12));
        assertThat(difference.extra().sd())
                .as("both are issued on the same curve")
                .isLessThan(0.3 * one.years().get(1).cost().sd());
        assertThat(difference.dearer()).isCloseTo(1 - difference.extra().cdf(0), within(0.002));
        assertThat(one.less(one, 3).dearer()).isZero();
    }

    /** With one year left and annual payments, a receiver swap is worth N·((1 + K)·P(1) − 1), and P is lognormal. */
    @Test
    void swapExposureMatchesItsClosedForm() {
        DebtModel model = simulated(
                "afns2",
                40_000,
                Centre.MODEL,
                settings(2, InterestRule.BUDGET),
                portfolio(bond(1, 2, 60), position(InstrumentType.RECEIVER_SWAP, 100, 1.8, 36, 1)));
        SwapExposure exposure =
                run(model, issue("1Y:100")).swapExposure(Progress.NONE).get(2);
        double mean = model.market().centre().at(24).rate(1);
        double sd = Math.sqrt(0.007 * 0.007 * (1 - Math.exp(-0.4)) / 0.2
                + Math.pow(0.009 * (1 - Math.exp(-0.4)) / 0.4, 2) * (1 - Math.exp(-2)));
        double moneyness = (Math.log(1.018) - mean) / sd;
        assertThat(exposure.expected())
                .isCloseTo(
                        100
                                * (1.018 * Math.exp(sd * sd / 2 - mean) * Gaussian.cdf(moneyness + sd)
                                        - Gaussian.cdf(moneyness)),
                        within(0.012));
        assertThat(exposure.high()).isCloseTo(100 * (1.018 * Math.exp(1.644854 * sd - mean) - 1), within(0.04));
    }

    @Test
    void theRedemptionProfileAddsUpToTheDebt() {
        List<Redemptions> profile = Redemptions.of(
                portfolio(
                        bond(60, 2, 12),
                        bond(5, 2, 13),
                        position(InstrumentType.SERIAL, 40, 3.0, 48, 1),
                        position(InstrumentType.PAYER_SWAP, 9, 1.0, 99, 1)),
                CarSettings.DEFAULT.timeline(Cases.TODAY));
        assertThat(profile).extracting(Redemptions::year).containsExactly(1, 2, 3, 4);
        assertThat(profile)
                .extracting(year -> year.amount(InstrumentType.FIXED) + year.amount(InstrumentType.SERIAL))
                .containsExactly(70.0, 15.0, 10.0, 10.0);
    }
}
