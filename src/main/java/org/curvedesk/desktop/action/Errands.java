package org.curvedesk.desktop.action;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.stage.Window;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.desktop.dialog.BacktestDialog;
import org.curvedesk.desktop.dialog.BudgetDialog;
import org.curvedesk.desktop.dialog.CurrenciesDialog;
import org.curvedesk.desktop.dialog.DemandDialog;
import org.curvedesk.desktop.dialog.FrontierDialog;
import org.curvedesk.desktop.dialog.LimitsDialog;
import org.curvedesk.desktop.dialog.OriginsDialog;
import org.curvedesk.desktop.dialog.RiskDialogs;
import org.curvedesk.desktop.dialog.ScenarioDialog;
import org.curvedesk.desktop.dialog.ShocksDialog;
import org.curvedesk.desktop.dialog.SpikeDialog;
import org.curvedesk.desktop.dialog.StressDialog;
import org.curvedesk.desktop.dialog.ThresholdsDialog;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.feature.Errand;
import org.curvedesk.feature.advice.AdviceAnalyses;
import org.curvedesk.feature.cost.StructureExhibits;
import org.curvedesk.importing.quotes.QuoteKind;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;

/** Runs the errands of a page's buttons. */
public record Errands(Window owner, Workspace workspace, Actions files) {
    /** {@code in} is the study as it stands. */
    public void run(Errand errand, Inputs in) {
        Runnable step = switch (errand) {
            case BRIEFING -> files.save()::saveBriefing;
            case EARLIER_STUDY -> files.study()::chooseEarlier;
            case REVIEW_YIELDS -> files.open()::review;
            case LEAVE_OUT_SPIKES ->
                new SpikeDialog(owner, in.data(), next -> workspace.data.set(Optional.of(next)))::show;
            case SCENARIOS -> new ScenarioDialog(owner, in.get(Settings.SIMULATION), setter(Settings.SIMULATION))::show;
            case BACKTEST -> new BacktestDialog(owner, in.get(Settings.BACKTEST), setter(Settings.BACKTEST))::show;
            case RISK_DYNAMICS -> () -> RiskDialogs.dynamics(owner, workspace.settings.of(Settings.RISK));
            case RISK_MEASURE -> () -> RiskDialogs.measure(owner, workspace.settings.of(Settings.RISK));
            case RISK_MORTGAGES -> () -> RiskDialogs.mortgages(owner, workspace.settings.of(Settings.RISK));
            case RISK_BACKTEST -> () -> RiskDialogs.backtest(owner, workspace.settings.of(Settings.RISK_BACKTEST));
            case CAP_QUOTES ->
                () -> RiskDialogs.caps(
                        owner, workspace.settings.of(Settings.CAPS), workspace.settings.of(Settings.CAP_QUOTING));
            case OPEN_PRICES ->
                () -> files.open().quotes().choose("Open market prices", QuoteKind.PRICES, Settings.PRICES);
            case OPEN_CAPS -> () -> files.open().quotes().choose("Open cap quotes", QuoteKind.CAPS, Settings.CAPS);
            case OPEN_PREPAYMENTS ->
                () -> files.open()
                        .quotes()
                        .choose("Open a prepayment history", QuoteKind.PREPAYMENTS, Settings.PREPAYMENTS);
            case ADD_MARKET -> files.open().quotes()::addMarkets;
            case ASSUMPTIONS -> new BudgetDialog(owner, in.get(Settings.COST), unit(in), setter(Settings.COST))::show;
            case STRESSES ->
                new StressDialog(
                                owner,
                                in.get(Settings.STRESSES),
                                in.data().imported().zeroRates(),
                                setter(Settings.STRESSES))::show;
            case COST_ORIGINS ->
                new OriginsDialog(owner, in.get(Settings.COST_ORIGINS), setter(Settings.COST_ORIGINS))::show;
            case FRONTIER ->
                () -> search(
                        in,
                        settings -> new FrontierDialog(
                                        owner, settings, in.get(Settings.COST), unit(in), this::setSearch)
                                .show());
            case LIMITS -> () -> search(in, settings -> new LimitsDialog(owner, settings, this::setSearch).show());
            case DEMAND -> new DemandDialog(owner, in.get(Settings.COST), unit(in), setter(Settings.COST))::show;
            case OPEN_PORTFOLIO -> files.open()::choosePortfolio;
            case SAVE_PORTFOLIO -> () -> in.get(Settings.PORTFOLIO).ifPresent(this::savePortfolio);
            case ADD_LOANS -> files.open()::addLoans;
            case MACRO_HISTORY -> files.open()::chooseMacroHistory;
            case CURRENCIES ->
                () -> in.get(Settings.PORTFOLIO)
                        .ifPresentOrElse(
                                open -> new CurrenciesDialog(
                                                owner,
                                                open,
                                                workspace.settings.all().get(),
                                                workspace.settings::load)
                                        .show(),
                                files.open()::choosePortfolio);
            case THRESHOLDS ->
                new ThresholdsDialog(owner, in.get(Settings.THRESHOLDS), setter(Settings.THRESHOLDS))::show;
            case SHOCKS -> new ShocksDialog(owner, in.get(Settings.SHOCKS), setter(Settings.SHOCKS))::show;
            case SAVE_LEDGER -> files.save()::saveLedger;
        };
        step.run();
    }

    private void savePortfolio(Portfolio portfolio) {
        files.save()
                .savePortfolio(
                        StructureExhibits.positions(portfolio),
                        portfolio.listing(
                                "A list has no place for a schedule of debt service, so only the study keeps ",
                                position -> !position.schedule().isEmpty()));
    }

    private <T> Consumer<T> setter(Setting<T> setting) {
        return workspace.settings.of(setting)::set;
    }

    /** The usual search is drawn from the portfolio, so that is asked for first. */
    private void search(Inputs in, Consumer<FrontierSettings> edit) {
        try {
            edit.accept(AdviceAnalyses.settings(in));
        } catch (InputException e) {
            files.open().choosePortfolio();
        }
    }

    private void setSearch(FrontierSettings next) {
        setter(Settings.FRONTIER).accept(Optional.of(next));
    }

    private static MoneyUnit unit(Inputs in) {
        return Portfolio.unitOf(in.get(Settings.PORTFOLIO));
    }
}
