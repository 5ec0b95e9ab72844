package org.curvedesk.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.backtest.BacktestSettings;
import org.curvedesk.backtest.cost.CostOrigins;
import org.curvedesk.base.Release;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Table;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.frontier.Guardrails;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Demand;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.feature.advice.AdviceAnalyses;
import org.curvedesk.feature.backtest.BacktestAnalyses;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.feature.cost.StructureExhibits;
import org.curvedesk.feature.cost.TrackRecordAnalyses;
import org.curvedesk.feature.data.DataExhibits;
import org.curvedesk.feature.fit.FitTables;
import org.curvedesk.feature.fit.PricerExhibits;
import org.curvedesk.feature.markets.MarketAnalyses;
import org.curvedesk.feature.overview.OverviewAnalyses;
import org.curvedesk.feature.risk.BondAnalyses;
import org.curvedesk.feature.risk.RiskAnalyses;
import org.curvedesk.forecast.Anchor;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.marketrisk.Book;
import org.curvedesk.marketrisk.PriceBacktest;
import org.curvedesk.marketrisk.RiskBacktest;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.marketrisk.ValueAtRisk;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Search;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.series.Changes;
import org.curvedesk.study.BacktestChoices;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;

/** What a report ends with: all that is needed to get its numbers again. */
final class AuditTrail {
    private final List<Map.Entry<String, String>> facts = new ArrayList<>();

    private AuditTrail() {}

    static List<Table> of(Study study, Inputs in, LocalDate today) {
        List<Table> tables = new ArrayList<>(List.of(
                table("sources", "Data and program", trail -> trail.addData(study.data(), today)),
                table("settings", "Settings", trail -> trail.addSettings(in))));
        if (!study.fits().isEmpty()) {
            tables.add(FitTables.summary(study.fits()).without("seconds"));
            tables.add(FitTables.parametersSideBySide(study.fits()));
        }
        if (in.ifUsed(Inputs.PORTFOLIO).isPresent()) {
            tables.add(StructureExhibits.positions(in.portfolio()));
            EconomyFacts.schedules(in.portfolio()).ifPresent(tables::add);
        }
        return tables;
    }

    private static Table table(String name, String title, Consumer<AuditTrail> fill) {
        AuditTrail trail = new AuditTrail();
        fill.accept(trail);
        return Table.of(new Caption(name, title, ""), trail.facts)
                .text("item", "Item", Map.Entry::getKey)
                .text("value", "Value", Map.Entry::getValue)
                .build();
    }

    private void add(String item, Object... parts) {
        facts.add(Map.entry(
                item,
                Stream.of(parts)
                        .map(String::valueOf)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; "))));
    }

    private static <T> String all(Collection<T> items, Function<T, String> name) {
        return items.stream().map(name).collect(Collectors.joining(", "));
    }

    private void addData(StudyData data, LocalDate today) {
        add("Program", Release.name(), "run on " + today);
        data.files().forEach(file -> add("File", file.name(), "SHA-256 " + file.checksum()));
        data.imported()
                .readings()
                .forEach(reading -> add(
                        "Reading", reading.source(), reading.series(), DataExhibits.reading(reading.conventions())));
        data.imported().notes().forEach(note -> add("Note", note.text()));
        add("Sample", data.panel(), Words.of(data.panel().frequency()));
        add("Tenors", all(data.panel().tenors(), Tenor::toString));
    }

    private void addSettings(Inputs in) {
        in.read(Study::simulated).forEach(model -> addModel(model.choice()));
        ScenarioSettings simulation = in.get(Settings.SIMULATION);
        add(
                "Simulation",
                Words.count(simulation.paths(), "path"),
                "seed " + simulation.seed(),
                "from the " + (simulation.anchor() == Anchor.OBSERVED ? "observed" : "fitted") + " curve",
                "the centre is " + simulation.centre(),
                simulation.parameterUncertainty() ? "paths draw their parameters" : "");
        in.get(Settings.PINNED)
                .ifPresent(date -> add("Pinned date", in.panel().dates().get(in.origin())));
        BacktestChoices backtest = in.get(Settings.BACKTEST);
        in.ifUsed(BacktestAnalyses.VERDICTS)
                .ifPresent(done -> add(
                        "Backtest",
                        backtest.description(),
                        Words.count(BacktestSettings.USUAL_PATHS, "path"),
                        Words.of(backtest.metric())));
        if (Stream.of(RiskAnalyses.CHANGES, RiskAnalyses.RISK, RiskAnalyses.BREACHES, BondAnalyses.REAL_BREACHES)
                .anyMatch(each -> in.ifUsed(each).isPresent())) {
            addRisk(in.get(Settings.RISK), in.data().unsampled());
        }
        in.ifUsed(RiskAnalyses.RISK)
                .map(ValueAtRisk::book)
                .or(() -> in.ifUsed(RiskAnalyses.BOOK))
                .ifPresent(book -> addPricing(book.terms(), book));
        Stream.of(BondAnalyses.PRICE_FILE, BondAnalyses.CAP_FILE, BondAnalyses.PREPAYMENT_FILE)
                .flatMap(each -> in.ifUsed(each).stream())
                .forEach(file -> add(
                        "Quotes",
                        file.name(),
                        file.checksum().isEmpty()
                                ? all(
                                        file.series(),
                                        quotes -> quotes.label() + " "
                                                + Words.number(quotes.values().get(0)))
                                : "SHA-256 " + file.checksum(),
                        String.join(" ", file.notes())));
        in.ifUsed(MarketAnalyses.OTHERS)
                .ifPresent(markets -> markets.forEach(market -> add("Market", market.name(), market.source())));
        RiskBacktest.Plan plan = in.get(Settings.RISK_BACKTEST);
        in.ifUsed(RiskAnalyses.BREACHES)
                .or(() -> in.ifUsed(BondAnalyses.REAL_BREACHES).map(PriceBacktest::together))
                .ifPresent(done -> add(
                        "VaR backtest",
                        "from " + done.horizon().get(0).origin(),
                        "estimated every " + Words.count(plan.refit(), "date"),
                        plan.window() == 0 ? "expanding window" : "window of " + plan.window()));
        CostOrigins origins = in.get(Settings.COST_ORIGINS);
        in.ifUsed(TrackRecordAnalyses.BACKTESTS)
                .ifPresent(done -> add(
                        "Cost-at-Risk backtest",
                        "origins every " + Words.count(origins.months(), "month"),
                        origins.first().map(month -> "from " + month).orElse("")));
        if (AdviceAnalyses.used(in)
                || in.ifUsed(CostAnalyses.COSTS).isPresent()
                || EconomyFacts.used(in)
                || OverviewAnalyses.used(in)
                || in.ifUsed(TrackRecordAnalyses.BACKTESTS).isPresent()) {
            addCost(in.get(Settings.COST));
            addDemand(in.get(Settings.COST).demand());
            facts.addAll(EconomyFacts.of(in));
            in.get(Settings.STRATEGIES).forEach(this::addStrategy);
            in.get(Settings.STRESSES).forEach(stress -> add("Stress", stress));
        }
        addAdvice(in);
    }

    private void addAdvice(Inputs in) {
        if (AdviceAnalyses.used(in)) {
            addFrontier(AdviceAnalyses.settings(in));
            add("Compared with", in.get(AdviceAnalyses.CURRENT).spelled());
        }
    }

    private void addModel(ModelChoice choice) {
        TermStructureModel model = choice.kind().model();
        ModelSettings settings = choice.settings();
        Search search = settings.search();
        LowerBound bound = settings.bound();
        String rule = switch (bound.rule()) {
            case LOWEST -> "at the lowest yield, or zero";
            case ESTIMATE -> "estimated";
            case TYPED -> Words.percent(bound.typed());
        };
        add(
                choice.label(),
                choice.kind().description() + " (" + choice.kind().id() + ")",
                model.hasBound() ? "bound " + rule : "",
                model.hasBound()
                        ? all(
                                bound.steps().entrySet(),
                                step -> Words.percent(step.getValue()) + " from " + step.getKey())
                        : "",
                model.hasPricers() ? "pricer " + PricerExhibits.name(settings.pricer()) : "",
                model.searches()
                        ? Words.of(search.method()) + " from "
                                + Words.count(search.starts(), search.random() ? "random start" : "start") + ", seed "
                                + search.seed()
                        : "",
                all(new TreeSet<>(settings.fixed().keySet()), name -> name + " fixed"),
                all(
                        settings.refinements().stream()
                                .filter(model.refinements()::contains)
                                .sorted()
                                .toList(),
                        Words::of));
    }

    private void addRisk(RiskSettings risk, YieldPanel panel) {
        Changes changes = risk.dynamics().changes();
        add(
                "Market risk",
                panel,
                Words.of(changes.kind()) + " changes"
                        + (changes.kind() == Changes.Kind.SHIFTED_LOG
                                ? " of the rate plus " + Words.percent(changes.shift())
                                : ""),
                Words.of(risk.dynamics().matrix()) + " matrix",
                risk.dynamics().volatility().label(),
                risk.label(),
                Words.of(risk.grid().spacing()) + " grid " + risk.grid().name() + (risk.rotate() ? ", rotated" : ""),
                "seed " + risk.seed());
    }

    private void addPricing(PricingTerms terms, Book book) {
        add(
                "Pricing",
                "the " + Words.of(terms.side()) + "'s side",
                "settled after " + Words.count(terms.settlementDays(), "weekday"),
                "inflation " + Words.percent(terms.inflation()),
                book.callables().isEmpty() ? "" : terms.mortgages().describe());
    }

    private void addCost(CarSettings cost) {
        Economy economy = cost.economy();
        add(
                "Cost-at-Risk",
                Words.count(cost.years(), "year"),
                Words.percent(cost.level()) + " level",
                cost.fiscalStart() == null
                        ? ""
                        : "years start in month " + cost.fiscalStart().getValue(),
                "interest: " + Words.of(economy.interest()),
                Words.of(cost.coupons()) + " coupons on new bonds",
                "primary deficit " + all(economy.deficit().values(), Words::number),
                "inflation " + all(economy.inflation().values(), Words::percent),
                economy.hasGdp()
                        ? "GDP " + Words.number(economy.gdp()) + ", growing by "
                                + all(economy.growth().values(), Words::percent)
                        : "",
                all(
                        new TreeMap<>(economy.spreads()).entrySet(),
                        spread -> spread.getKey() + " spread " + Words.percent(spread.getValue())));
    }

    private void addStrategy(Strategy strategy) {
        add(
                "Strategy " + strategy.name(),
                all(strategy.mix().entrySet(), share -> share.getKey() + " " + Words.percent(share.getValue())) + " of "
                        + Words.of(strategy.basis()),
                strategy.extras());
    }

    private void addFrontier(FrontierSettings frontier) {
        Function<Band, String> percent = band -> Words.number(100 * band.least()) + " to " + Words.percent(band.most());
        add(
                "Frontier",
                frontier.strategies() + " strategies",
                frontier.goal().cost().title() + " against " + frontier.riskTitle(),
                "shares of " + all(frontier.reach().bases(), Words::of),
                frontier.reach().swaps() > 0
                        ? "swaps of at most " + Words.number(frontier.reach().swaps()) + " a year"
                        : "",
                frontier.robust() ? "savings must hold under every model" : "",
                frontier.guardrails().map(Guardrails::inWords).orElse(""),
                frontier.year() == 0 ? "the average year" : "year " + frontier.year(),
                all(frontier.shares().entrySet(), limit -> limit.getKey() + " " + percent.apply(limit.getValue())),
                frontier.duration().equals(Band.ANY)
                        ? ""
                        : "duration " + Words.number(frontier.duration().least()) + " to "
                                + Words.number(frontier.duration().most()),
                "refinancing at most " + Words.percent(frontier.mostRefinancing()));
    }

    private void addDemand(Demand demand) {
        if (!demand.equals(Demand.UNLIMITED)) {
            add(
                    "Market",
                    "supply effect: " + demand.supply().inWords(),
                    all(
                            demand.capacities().entrySet(),
                            each -> each.getKey() + " capacity "
                                    + each.getValue().spelled()));
        }
    }
}
