package org.curvedesk.feature.fit;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.feature.Dated;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.Parameter;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelKind;

/** Tables of fitted models. */
public final class FitTables {
    /** A start counts as having found the optimum within this much log-likelihood. */
    private static final double SAME_OPTIMUM = 0.2;

    private FitTables() {}

    public static Table catalogue() {
        return Table.of(new Caption("models", "Models", "Name them with --model."), ModelCatalogue.all())
                .text("model", "Model", ModelKind::id)
                .text("name", "Name", ModelKind::label)
                .text("description", "Description", ModelKind::description)
                .build();
    }

    public static Table summary(List<FittedModel> models) {
        return criteria(Table.of(
                                new Caption(
                                        "summary",
                                        "How well each model fits",
                                        "A higher log-likelihood and a lower error are better. Several starts that reach the same best value are a sign that it is the maximum."),
                                models)
                        .model(model -> model)
                        .number("log_likelihood", "Log-likelihood", 2, model -> of(model, LikelihoodFit::logLikelihood))
                        .number(
                                "rmse_bp",
                                "RMSE, bp",
                                1,
                                model -> 1e4 * model.residuals().rmse())
                        .number("seconds", "Seconds", 2, FittedModel::seconds)
                        .flag("converged", "Converged", model -> model.fit().converged())
                        .text("starts_at_best", "Starts at best", FitTables::startsAtBest))
                .build();
    }

    /** Adds the information criteria and the count of parameters behind them. */
    static Table.Builder<FittedModel> criteria(Table.Builder<FittedModel> table) {
        return table.number("parameters", "Parameters", 0, model -> of(model, LikelihoodFit::freeParameters))
                .number("aic", "AIC", 1, model -> of(model, LikelihoodFit::aic))
                .number("bic", "BIC", 1, model -> of(model, LikelihoodFit::bic));
    }

    /** NaN for a model without a likelihood. */
    static double of(FittedModel model, ToDoubleFunction<LikelihoodFit> figure) {
        return model.fit() instanceof LikelihoodFit fit ? figure.applyAsDouble(fit) : Double.NaN;
    }

    private static String startsAtBest(FittedModel model) {
        List<Double> ends = starts(model);
        return ends.isEmpty()
                ? ""
                : ends.stream()
                                .filter(end -> end > Collections.max(ends) - SAME_OPTIMUM)
                                .count() + " of " + ends.size();
    }

    static List<Double> starts(FittedModel model) {
        return model.fit() instanceof LikelihoodFit fit ? fit.starts() : List.of();
    }

    public static Table starts(List<FittedModel> models) {
        record Row(FittedModel model, int start) {}
        List<Row> rows = models.stream()
                .flatMap(model -> Table.indices(starts(model).size()).stream().map(start -> new Row(model, start)))
                .toList();
        return Table.of(
                        new Caption("starts", "Where each start ended", "The log-likelihood that each search reached."),
                        rows)
                .model(Row::model)
                .number("start", "Start", 0, row -> row.start() + 1)
                .number(
                        "log_likelihood",
                        "Log-likelihood",
                        2,
                        row -> starts(row.model()).get(row.start()))
                .build();
    }

    public static Table parameters(List<FittedModel> models) {
        record Row(FittedModel model, Estimate estimate) {}
        List<Row> rows = models.stream()
                .flatMap(model -> model.fit().estimates().stream().map(estimate -> new Row(model, estimate)))
                .toList();
        return Table.of(
                        new Caption("parameters", "Parameters", "Rates are in percent; kappa and lambda are per year."),
                        rows)
                .model(Row::model)
                .text("name", "Parameter", row -> row.estimate().parameter().name())
                .number(
                        "value",
                        "Value",
                        4,
                        row -> scale(row.estimate().parameter())
                                * row.estimate().value())
                .number(
                        "std_error",
                        "Standard error",
                        4,
                        row -> scale(row.estimate().parameter())
                                * row.estimate().standardError())
                .build();
    }

    /** The parameters with one column a model. */
    public static Table parametersSideBySide(List<FittedModel> models) {
        List<Parameter> parameters = models.stream()
                .sorted(Comparator.comparing((FittedModel model) -> !(model.fit() instanceof LikelihoodFit))
                        .thenComparingInt(model -> -model.fit().estimates().size()))
                .flatMap(model -> model.fit().estimates().stream())
                .map(Estimate::parameter)
                .distinct()
                .toList();
        Table.Builder<Parameter> table = Table.of(
                        new Caption(
                                "estimates",
                                "Parameters (standard errors)",
                                "Kappa is the speed of mean reversion, theta the long-run level and sigma the volatility of each factor. A factor that does not revert has no long-run level."),
                        parameters)
                .text(
                        "name",
                        "Parameter",
                        parameter -> parameter.name() + (parameter.unit() == Parameter.Unit.RATE ? ", %" : ""));
        for (FittedModel model : models) {
            table.column(
                    model.id(),
                    model.label(),
                    true,
                    parameter -> model.fit().estimates().stream()
                            .filter(each -> each.parameter().equals(parameter))
                            .map(FitTables::withError)
                            .findFirst()
                            .orElse(new Value.Quantity(Double.NaN, 0)));
        }
        return table.build();
    }

    private static Value withError(Estimate estimate) {
        double scale = scale(estimate.parameter());
        Value.Quantity value = new Value.Quantity(scale * estimate.value(), 3);
        Value.Quantity error = new Value.Quantity(scale * estimate.standardError(), 3);
        return new Value.Uncertain(
                value,
                error,
                (Double.isNaN(value.value()) ? "none" : value.shown())
                        + (Double.isNaN(error.value()) ? "" : " (" + error.shown() + ")"));
    }

    /** The factor from a parameter's unit in the code to the user's. */
    public static double scale(Parameter parameter) {
        return parameter.unit() == Parameter.Unit.RATE ? 100 : 1;
    }

    public static Table factors(List<FittedModel> models, boolean smoothed) {
        Map<FittedModel, List<double[]>> factors =
                models.stream().collect(Collectors.toMap(model -> model, model -> model.factors(smoothed)));
        Caption caption = smoothed
                ? new Caption("smoothed-factors", "Smoothed factors, %", "Each date's factors, from the whole sample.")
                : new Caption("factors", "Factors, %", "Each date's factors, from the data up to that date.");
        Table.Builder<Dated> table =
                Table.of(caption, Dated.all(models)).model(Dated::model).date(Dated::date);
        for (int factor : Table.indices(FittedModel.mostFactors(models))) {
            table.percent(
                    "factor" + (factor + 1),
                    "Factor " + (factor + 1),
                    row -> factor < row.model().fit().factorNames().size()
                            ? requireNonNull(factors.get(row.model())).get(row.index())[factor]
                            : Double.NaN);
        }
        for (int decay : Table.indices(models.stream()
                .mapToInt(model -> model.fit().decays(model.fit().state(0)).size())
                .max()
                .orElse(0))) {
            table.number(
                    "lambda" + (decay + 1),
                    "λ" + (decay + 1),
                    4,
                    row -> row.model().fit().decays(row.state()).stream()
                            .skip(decay)
                            .findFirst()
                            .orElse(Double.NaN));
        }
        return table.build();
    }
}
