package org.curvedesk.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;

/**
 * All that an analysis may read: the study and other analyses. Each read is recorded, and that record is the result's
 * cache key. Read on the analysis's own thread and before it returns, never from a table's cells.
 */
public final class Inputs {
    /** The open portfolio; as an analysis, so that a page or report can ask whether it was used. */
    public static final Analysis<Portfolio> PORTFOLIO = Analysis.quick(in -> in.get(Settings.PORTFOLIO)
            .orElseThrow(() -> new Missing(
                    Missing.Step.PORTFOLIO,
                    "it needs a portfolio",
                    "Open a debt portfolio, or drop one on this page.")));

    private final Results results;
    private final Study study;
    private final Progress progress;
    private final boolean computes;
    private final Trace trace;

    Inputs(Results results, Study study, Progress progress, boolean computes, Trace trace) {
        this.results = results;
        this.study = study;
        this.progress = progress;
        this.computes = computes;
        this.trace = trace;
    }

    /** A part of the study. The result is kept as long as that part stays equal. */
    public <T> T read(Function<Study, T> part) {
        T seen = part.apply(study);
        trace.reads.add(other -> Objects.equals(seen, part.apply(other)));
        return seen;
    }

    /** A value made quickly from other reads. The result is kept as long as the value stays equal, whatever they do. */
    public <T> T derive(Function<Inputs, T> value) {
        Inputs inner = results.known(study);
        Results all = results;
        try {
            T seen = value.apply(inner);
            trace.reads.add(other -> gives(all.known(other), value, seen));
            return seen;
        } catch (InputException e) {
            trace.parts.add(inner.trace);
            throw e;
        }
    }

    private static <T> boolean gives(Inputs in, Function<Inputs, T> value, T seen) {
        try {
            return Objects.equals(seen, value.apply(in));
        } catch (InputException e) {
            return false;
        }
    }

    public <T> T get(Setting<T> setting) {
        return read(each -> each.settings().get(setting));
    }

    /** One part of a setting. */
    public <S, T> T get(Setting<S> setting, Function<S, T> part) {
        return read(each -> part.apply(each.settings().get(setting)));
    }

    public <R> R get(Analysis<R> analysis) {
        return get(analysis, progress);
    }

    /** The same, as this part of the progress. */
    public <R> R get(Analysis<R> analysis, Progress step) {
        Trace found = results.find(analysis, study).orElseGet(() -> {
            if (!computes && !analysis.isQuick()) {
                throw new Pending(analysis);
            }
            return results.run(analysis, study, step, () -> run(analysis, step));
        });
        if (!trace.parts.contains(found)) {
            trace.parts.add(found);
        }
        trace.warnings.addAll(found.warnings);
        if (found.refusal != null) {
            throw found.refusal;
        }
        return resultOf(requireNonNull(found.result), analysis);
    }

    private Trace run(Analysis<?> analysis, Progress step) {
        Trace part = new Trace(analysis.key);
        trace.parts.add(part);
        trace.running = part;
        try {
            step.stopIfCancelled();
            part.result = analysis.work.apply(new Inputs(
                    results, study, analysis.isQuick() ? step : step.named(analysis.activity()), computes, part));
        } catch (InputException e) {
            part.refusal = e;
        } finally {
            trace.running = null;
        }
        return part;
    }

    @SuppressWarnings("unchecked") // a trace is kept under the key of the analysis that made it
    private static <R> R resultOf(Object result, Analysis<R> unused) {
        return (R) result;
    }

    /** Each model's result in turn, as equal steps of the progress. */
    public <R> List<ByModel<R>> each(List<FittedModel> models, Function<FittedModel, Analysis<R>> analysis) {
        return IntStream.range(0, models.size())
                .mapToObj(i -> new ByModel<>(
                        models.get(i), get(analysis.apply(models.get(i)), progress.step(i, models.size()))))
                .toList();
    }

    /** The result if someone has computed it for this study. It is no read, so it is for remarks and not for analyses. */
    public <R> Optional<R> ifKnown(Analysis<R> analysis) {
        return results.find(analysis, study).map(found -> found.result).map(result -> resultOf(result, analysis));
    }

    /** The result if anything that was asked of these inputs rests on it. */
    public <R> Optional<R> ifUsed(Analysis<R> analysis) {
        return trace.find(analysis.key).map(result -> resultOf(result, analysis));
    }

    /** Says what a reader of this result, or of any that rests on it, must know. */
    public void warn(List<String> warnings) {
        trace.warnings.addAll(warnings);
    }

    /** Warns of what the result says about itself, and hands it on. */
    public <R> R warned(R result, Function<R, List<String>> warnings) {
        warn(warnings.apply(result));
        return result;
    }

    /** Of all that has been asked for. */
    public List<String> warnings() {
        return List.copyOf(trace.warnings);
    }

    public Progress progress() {
        return progress;
    }

    /** Whether all that has been read so far reads the same in another study. */
    public boolean holdsFor(Study other) {
        return trace.holds(other);
    }

    /** Whether the work that runs just now is of no use to another study. */
    public boolean overtakenBy(Study other) {
        return !trace.innermost().holds(other);
    }

    public StudyData data() {
        return read(Study::data);
    }

    /** The zero rates that models are fitted to. */
    public YieldPanel panel() {
        return read(each -> each.data().panel());
    }

    /** Says so if there is only one date's curve. */
    public void requireHistory() {
        if (read(each -> each.data().panel().size() == 1)) {
            throw new Missing(
                    "it needs a history of yields, and the data hold one date",
                    "This needs a history of yields. One curve is enough for Forecast, Cost-at-Risk and Economy.");
        }
    }

    /** The chosen tenor, or the nearest that the sample has. */
    public Tenor tenor() {
        return derive(in -> in.panel().nearestTenor(in.get(Settings.TENOR).years()));
    }

    /** The index of the date that fans start from: the pinned one, else the last. */
    public int origin() {
        return derive(in -> in.get(Settings.PINNED)
                .map(in.panel()::nearest)
                .orElse(in.panel().size() - 1));
    }

    /** The index of the date under the pointer, else of the origin. */
    public int cursor() {
        return derive(in -> in.get(Settings.HOVERED).map(in.panel()::nearest).orElseGet(in::origin));
    }

    /** The ticked models that have a fit; at least one. */
    public List<FittedModel> fits() {
        return some(read(Study::fits));
    }

    /** The same, and the user's own scenarios. */
    public List<FittedModel> simulated() {
        return some(read(Study::simulated));
    }

    private static List<FittedModel> some(List<FittedModel> fits) {
        if (fits.isEmpty()) {
            throw noFit();
        }
        return fits;
    }

    FittedModel fit(String id) {
        return read(each -> each.simulated().stream()
                        .filter(model -> model.id().equals(id))
                        .findFirst())
                .orElseThrow(Inputs::noFit);
    }

    private static Missing noFit() {
        return new Missing(Missing.Step.FIT, "no ticked model has a fit", "No ticked model has a fit.");
    }

    /** The index of the model in focus among these, or else of the last. */
    public int focusAmong(List<FittedModel> models) {
        return get(Settings.FOCUS, label -> FittedModel.indexOrLast(models, label));
    }

    /** The model that is shown where only one can be. */
    public FittedModel focus() {
        return derive(in -> in.fits().get(in.focusAmong(in.fits())));
    }

    public Portfolio portfolio() {
        return get(PORTFOLIO);
    }
}
