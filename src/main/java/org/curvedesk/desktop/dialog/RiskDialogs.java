package org.curvedesk.desktop.dialog;

import atlantafx.base.theme.Styles;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.stage.Window;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.instrument.Cap;
import org.curvedesk.instrument.MortgageModel;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.marketrisk.Grid;
import org.curvedesk.marketrisk.QuoteFile;
import org.curvedesk.marketrisk.RiskBacktest;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.series.Changes;
import org.curvedesk.series.PrincipalComponents;
import org.curvedesk.series.VarianceRule;

/** The Market risk page's settings. */
public final class RiskDialogs {
    private RiskDialogs() {}

    public static void dynamics(Window owner, ObjectProperty<RiskSettings> settings) {
        RiskSettings.Dynamics now = settings.get().dynamics();
        FormDialog form = new FormDialog(owner, "Changes and volatility");
        ObjectProperty<Changes.Kind> kind = form.add(
                "Changes",
                List.of(Changes.Kind.values()),
                Words::capitalised,
                now.changes().kind());
        FormDialog.Entry shift =
                percent(form, "Shift", now.changes().shift(), "%").onlyIf(kind.isEqualTo(Changes.Kind.SHIFTED_LOG));
        ObjectProperty<PrincipalComponents.Matrix> matrix = form.add(
                "Factors from", List.of(PrincipalComponents.Matrix.values()), Words::capitalised, now.matrix());
        ObjectProperty<VarianceRule.Form> rule = form.add(
                "Volatility",
                List.of(VarianceRule.Form.values()),
                each -> each == VarianceRule.Form.ROLLING ? "Rolling window" : each.name(),
                now.volatility().form());
        FormDialog.Entry window =
                form.add("Rolling window", Typed.text(now.volatility().window()), "changes");
        FormDialog.Entry decay =
                form.add("EWMA decay", Typed.text(now.volatility().decay()), "");
        form.onOk(() -> settings.set(settings.get()
                .with(new RiskSettings.Dynamics(
                        new Changes(kind.get(), shift.rate()),
                        matrix.get(),
                        new VarianceRule(rule.get(), window.read(Typed::whole), decay.number())))));
        form.show();
    }

    public static void measure(Window owner, ObjectProperty<RiskSettings> settings) {
        RiskSettings now = settings.get();
        FormDialog form = new FormDialog(owner, "Value-at-Risk");
        FormDialog.Entry days = form.add("Horizon", Typed.text(now.days()), "business days");
        FormDialog.Entry level = percent(form, "Level", now.level(), "%");
        FormDialog.Entry states = form.add("States", now.grid().name(), "one number for each factor");
        ObjectProperty<Grid.Spacing> spacing = form.add(
                "Spacing",
                List.of(Grid.Spacing.values()),
                Grid.Spacing::label,
                now.grid().spacing());
        ObjectProperty<Boolean> rotate = form.add(
                "Factors", List.of(true, false), each -> each ? "Rotated by varimax" : "Not rotated", now.rotate());
        FormDialog.Entry paths =
                form.add("Monte Carlo draws", now.paths() == 0 ? "" : Typed.text(now.paths()), "empty for automatic");
        FormDialog.Entry seed = form.add("Seed", String.valueOf(now.seed()), "");
        ObjectProperty<PricingTerms.Side> side = form.add(
                "Side",
                List.of(PricingTerms.Side.values()),
                each -> each == PricingTerms.Side.HOLDER ? "Holder: bonds are assets" : "Issuer: bonds are debts",
                now.terms().side());
        FormDialog.Entry settlement =
                form.add("Settlement", Typed.text(now.terms().settlementDays()), "business days");
        FormDialog.Entry inflation = percent(form, "Inflation", now.terms().inflation(), "%, for index-linked bonds");
        form.onOk(() -> settings.set(new RiskSettings(
                now.dynamics(),
                rotate.get(),
                states.read(text -> new Grid(
                        Pattern.compile("[,;x× ]+")
                                .splitAsStream(text)
                                .map(Typed::whole)
                                .toList(),
                        spacing.get())),
                days.read(Typed::whole),
                level.rate(),
                paths.read(RiskDialogs::wholeOrZero),
                seed.read(Typed::whole),
                new PricingTerms(
                        side.get(),
                        settlement.read(Typed::whole),
                        inflation.rate(),
                        now.terms().mortgages()))));
        form.show();
    }

    public static void mortgages(Window owner, ObjectProperty<RiskSettings> settings) {
        PricingTerms terms = settings.get().terms();
        MortgageModel now = terms.mortgages();
        FormDialog form = new FormDialog(owner, "Callable mortgage bonds");
        FormDialog.Entry volatility =
                percent(form, "Rate volatility", now.volatility(), "% a year of the shifted rate");
        FormDialog.Entry shift = percent(form, "Shift", now.shift(), "%; rates stay above minus this");
        FormDialog.Entry reversion = form.add("Mean reversion", Typed.text(now.reversion()), "per year");
        FormDialog.Entry gain = percent(form, "Required gain", now.requiredGain(), "%, at which half prepay");
        FormDialog.Entry gainSd = percent(form, "Its deviation", now.gainSd(), "% among borrowers");
        FormDialog.Entry burnout = percent(form, "Burnout", now.burnout(), "%: its lasting deviation between cohorts");
        FormDialog.Entry notice = form.add("Notice", Typed.text(now.noticeMonths()), "months");
        FormDialog.Entry cost = percent(form, "Refinancing cost", now.cost(), "% of the principal");
        FormDialog.Entry margin = percent(form, "Margin of new loans", now.margin(), "% a year over the curve");
        form.addWide(Controls.label(
                "These are assumptions. On the page Bonds, caps and past prepayments can replace four of them.",
                Styles.TEXT_MUTED));
        form.onOk(() -> settings.set(settings.get()
                .with(terms.with(new MortgageModel(
                        volatility.rate(),
                        reversion.number(),
                        shift.rate(),
                        gain.rate(),
                        gainSd.rate(),
                        cost.rate(),
                        margin.rate(),
                        burnout.rate(),
                        notice.read(Typed::whole),
                        Map.of())))));
        form.show();
    }

    public static void caps(
            Window owner, ObjectProperty<Optional<QuoteFile>> caps, ObjectProperty<Cap.Quoting> quoting) {
        FormDialog form = new FormDialog(owner, "At-the-money caps");
        Optional<QuoteFile> file = caps.get().filter(each -> !each.checksum().isEmpty());
        FormDialog.Entry quotes = FormDialog.entry(
                "Quotes",
                caps.get().filter(each -> file.isEmpty()).stream()
                        .flatMap(each -> each.series().stream())
                        .map(each ->
                                each.label() + "=" + Typed.text(each.values().get(0)))
                        .collect(Collectors.joining("; ")),
                30);
        quotes.field().setPromptText(file.map(each -> "From " + each.name()).orElse("2Y=25; 5Y=22.5; 10Y=20"));
        form.add("Quotes", quotes.field());
        ObjectProperty<Boolean> normal = form.add(
                "Formula",
                List.of(false, true),
                each -> each ? "Normal, in bp a year" : "Black, in percent",
                quoting.get().normal());
        FormDialog.Entry shift = percent(form, "Shift", quoting.get().shift(), "%, in Black's formula")
                .onlyIf(normal.isEqualTo(false));
        form.onOk(() -> {
            Cap.Quoting next = new Cap.Quoting(normal.get(), shift.rate());
            caps.set(quotes.text().isEmpty() ? file : Optional.of(quotes.read(QuoteFile::typed)));
            quoting.set(next);
        });
        form.show();
    }

    public static void backtest(Window owner, ObjectProperty<RiskBacktest.Plan> plan) {
        RiskBacktest.Plan now = plan.get();
        FormDialog form = new FormDialog(owner, "VaR backtest");
        FormDialog.Entry from = form.add(
                "From",
                now.from().map(day -> YearMonth.from(day).toString()).orElse(""),
                "as in 2008-01; empty for the last 250 dates");
        FormDialog.Entry refit = form.add("Estimate every", Typed.text(now.refit()), "dates");
        FormDialog.Entry window =
                form.add("Rolling window", now.window() == 0 ? "" : Typed.text(now.window()), "dates; empty to expand");
        form.onOk(() -> plan.set(new RiskBacktest.Plan(
                from.read(text -> text.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Typed.month(text, true).atDay(1))),
                refit.read(Typed::whole),
                window.read(RiskDialogs::wholeOrZero))));
        form.show();
    }

    private static FormDialog.Entry percent(FormDialog form, String name, double rate, String hint) {
        return form.add(name, Typed.text(100 * rate), hint);
    }

    private static int wholeOrZero(String text) {
        return text.isEmpty() ? 0 : Typed.whole(text);
    }
}
