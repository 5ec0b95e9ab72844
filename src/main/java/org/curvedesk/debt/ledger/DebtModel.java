package org.curvedesk.debt.ledger;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.base.Words;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;

/** A portfolio and the analyst's assumptions on one model's scenarios: all that strategies are compared on. */
public final class DebtModel {
    private static final int FEWEST_IN_TAIL = 10;

    /** Days by which a month's last curve may precede its last day. */
    private static final int LONG_WEEKEND = 4;

    private final CarSettings settings;
    private final Market market;
    private final OpeningDebt opening;
    private final NewDebt newDebt;

    public DebtModel(Portfolio portfolio, CarSettings settings, Market market) {
        this.settings = settings;
        this.market = market;
        Timeline timeline = market.timeline();
        PriceIndex prices = new PriceIndex(settings.economy().inflation(), timeline);
        opening = new OpeningDebt(portfolio, settings.economy(), prices, timeline, market.centreAt(0));
        newDebt = new NewDebt(timeline, market.rates.coupons, prices);
    }

    public CarSettings settings() {
        return settings;
    }

    /** The opening debt. */
    public double debt() {
        return opening.portfolio.debt();
    }

    public MoneyUnit unit() {
        return opening.portfolio.unit();
    }

    public Market market() {
        return market;
    }

    /** Runs the strategies together, so that scenarios that are not kept are drawn only once. */
    public List<CostAtRisk> run(List<Strategy> strategies, Progress progress) {
        List<Plan> plans = strategies.stream().map(this::plan).toList();
        List<Totals> totals = Totals.all(plans, market.rates, progress);
        return IntStream.range(0, plans.size())
                .mapToObj(i -> new CostAtRisk(this, plans.get(i), totals.get(i)))
                .toList();
    }

    public Plan plan(Strategy strategy) {
        return new Plan(strategy, opening, newDebt, settings.economy(), market);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(opening.warnings);
        LocalDate reach =
                market.longestObserved().after(market.timeline().valuation()).plusDays(15);
        long beyond = opening.portfolio.positions().stream()
                .filter(position -> position.type() != InstrumentType.FLOATING
                        && position.maturity()
                                .date(market.timeline().valuation())
                                .isAfter(reach))
                .count();
        if (beyond > 0) {
            warnings.add(
                    "The portfolio has " + Words.count(beyond, "position") + " longer than the data's longest tenor, "
                            + market.longestObserved() + ": durations and market values rest on extrapolated rates.");
        }
        if ((1 - settings.level()) * market.paths().paths() < FEWEST_IN_TAIL) {
            warnings.add(Words.format(
                    "Fewer than %d paths lie beyond the %s level, so the CaR figures are rough and their standard errors too small. Use at least %,.0f paths.",
                    FEWEST_IN_TAIL,
                    Words.percent(settings.level()),
                    Math.ceil(FEWEST_IN_TAIL / (1 - settings.level()) - 1e-6)));
        }
        Timeline timeline = market.timeline();
        long days = ChronoUnit.DAYS.between(timeline.valuation(), timeline.date(timeline.lead()));
        if (days > LONG_WEEKEND) {
            warnings.add("Year 1 begins after " + timeline.date(timeline.lead()) + "; the cost of the "
                    + Words.count(days, "day") + " before is in no year.");
        }
        return warnings;
    }
}
