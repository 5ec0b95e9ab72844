package org.curvedesk.desktop.dialog;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Formats;
import org.curvedesk.curve.Tenor;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.fit.FitTables;
import org.curvedesk.feature.fit.PricerExhibits;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.Search;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.study.ModelChoice;

/** A model's settings. It shows only those that the model has. */
public final class ModelDialog extends FormDialog {
    private final TermStructureModel model;
    private final ModelSettings settings;
    private final List<Tenor> tenors;
    private final Map<Refinement, CheckBox> refinements = new EnumMap<>(Refinement.class);
    private final Map<Parameter, Entry> held = new HashMap<>();
    private final FlowPane heldFields = new FlowPane(8, 6);

    /** {@code estimates} are shown faintly in the fields of parameters that are not fixed. */
    public ModelDialog(
            Window owner,
            ModelChoice choice,
            List<Tenor> tenors,
            List<Estimate> estimates,
            Consumer<ModelChoice> accepted) {
        super(owner, choice.label());
        this.tenors = tenors;
        model = choice.kind().model();
        settings = choice.settings();
        Supplier<LowerBound> bound = model.hasBound() ? addBound() : settings::bound;
        Supplier<Pricer> pricer = model.hasPricers()
                ? add("Pricer", List.of(Pricer.KRIPPNER, Pricer.PRIEBSCH), PricerExhibits::name, settings.pricer())::get
                : settings::pricer;
        Supplier<Search> search = model.searches() ? addSearch() : settings::search;
        for (Refinement refinement : new TreeSet<>(model.refinements())) {
            CheckBox box = new CheckBox(refinement.description());
            box.setId(Words.of(refinement));
            box.setSelected(settings.has(refinement));
            box.selectedProperty().addListener((property, before, now) -> listParameters(estimates));
            refinements.put(refinement, box);
            addWide(box);
        }
        listParameters(estimates);
        if (!parameters().isEmpty()) {
            ScrollPane scroll = new ScrollPane(heldFields);
            scroll.setFitToWidth(true);
            scroll.setPrefSize(560, parameters().size() > 6 ? 100 : 50);
            addWide(Controls.label("Type a value to fix a parameter; rates are in percent", "pane-title"));
            addWide(scroll);
        }
        onOk(() -> accepted.accept(
                choice.with(new ModelSettings(bound.get(), pricer.get(), fixed(), search.get(), chosenRefinements()))));
    }

    private Supplier<LowerBound> addBound() {
        LowerBound now = settings.bound();
        ObjectProperty<LowerBound.Rule> rule =
                add("Lower bound", List.of(LowerBound.Rule.values()), ModelDialog::name, now.rule());
        Entry typed =
                add("Typed bound", Typed.text(100 * now.typed()), "%").onlyIf(rule.isEqualTo(LowerBound.Rule.TYPED));
        Entry steps = add(
                        "Later steps",
                        now.steps().entrySet().stream()
                                .map(step -> YearMonth.from(step.getKey()) + ": " + Typed.text(100 * step.getValue()))
                                .collect(joining("; ")),
                        "as in 2014-06: -0.4; 2016-03: -1")
                .onlyIf(rule.isEqualTo(LowerBound.Rule.TYPED));
        steps.field().setPrefColumnCount(18);
        return () -> switch (rule.get()) {
            case LOWEST -> LowerBound.LOWEST;
            case ESTIMATE -> LowerBound.ESTIMATE;
            case TYPED -> LowerBound.stepping(typed.rate(), steps.read(ModelDialog::steps));
        };
    }

    private static Map<LocalDate, Double> steps(String text) {
        Map<LocalDate, Double> steps = new TreeMap<>();
        for (String step : text.isEmpty() ? List.<String>of() : List.of(text.split(";", -1))) {
            String[] pair = step.split(":", -1);
            if (pair.length != 2) {
                throw new InputException("'" + step.strip() + "' is not a month, a colon and a rate");
            }
            steps.put(Typed.month(pair[0].strip(), true).atDay(1), Typed.number(pair[1]) / 100);
        }
        return steps;
    }

    private Supplier<Search> addSearch() {
        Search now = settings.search();
        ObjectProperty<Search.Method> method = add(
                "Search",
                List.of(Search.Method.values()),
                each -> each == Search.Method.ANNEALING ? "Annealing, then Nelder-Mead" : "Quasi-Newton",
                now.method());
        Entry starts = entry("Starts", String.valueOf(now.starts()), 4);
        CheckBox random = new CheckBox("Drawn at random");
        random.setSelected(now.random());
        add("Starts", Controls.row(12, starts.field(), random));
        return () -> new Search(method.get(), (int) starts.number(), random.isSelected(), now.seed());
    }

    private Set<Refinement> chosenRefinements() {
        return refinements.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** The bound has its own fields. */
    private List<Parameter> parameters() {
        return model.parameters(chosenRefinements(), tenors).stream()
                .filter(parameter -> !parameter.name().equals("bound"))
                .toList();
    }

    private void listParameters(List<Estimate> estimates) {
        heldFields.getChildren().clear();
        for (Parameter parameter : parameters()) {
            Double value = settings.fixed().get(parameter.name());
            Entry entry = held.computeIfAbsent(
                    parameter,
                    each -> entry(each.name(), value == null ? "" : Typed.text(FitTables.scale(each) * value), 5));
            estimates.stream()
                    .filter(estimate -> estimate.parameter().equals(parameter))
                    .forEach(estimate -> entry.field()
                            .setPromptText(Formats.number(FitTables.scale(parameter) * estimate.value(), 4)));
            heldFields.getChildren().add(new VBox(2, new Label(parameter.name()), entry.field()));
        }
    }

    private Map<String, Double> fixed() {
        return parameters().stream()
                .filter(parameter -> !requireNonNull(held.get(parameter)).text().isEmpty())
                .collect(Collectors.toMap(
                        Parameter::name,
                        parameter -> requireNonNull(held.get(parameter)).number() / FitTables.scale(parameter)));
    }

    private static String name(LowerBound.Rule rule) {
        return switch (rule) {
            case LOWEST -> "Lowest yield, or zero";
            case TYPED -> "Typed";
            case ESTIMATE -> "Estimated";
        };
    }
}
