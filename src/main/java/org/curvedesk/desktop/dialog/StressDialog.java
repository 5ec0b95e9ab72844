package org.curvedesk.desktop.dialog;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.stage.Window;
import org.curvedesk.base.Typed;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.Stress;

/** The stresses that are drawn over the cost fan. An empty field is no stress. */
public final class StressDialog extends FormDialog {
    public StressDialog(Window owner, List<Stress> stresses, YieldPanel history, Consumer<List<Stress>> accepted) {
        super(owner, "Stresses");
        Optional<Stress.Replay> replay = of(stresses, Stress.Replay.class).findFirst();
        ObjectProperty<Boolean> worst = add(
                "Worst of history",
                List.of(true, false),
                each -> each ? "Replay the dearest stretch of the data" : "Off",
                stresses.contains(new Stress.Worst()));
        Entry parallel = add(
                "Parallel",
                spell(of(stresses, Stress.Parallel.class).map(Stress.Parallel::shift)),
                "bp on all rates, for good; several between spaces");
        Entry steepening = add(
                "Steepening",
                spell(of(stresses, Stress.Steepening.class).map(Stress.Steepening::shift)),
                "bp from 10 years up, and none at the short end");
        Entry from = add(
                "Replay from",
                replay.map(each -> each.from().toString()).orElse(""),
                "a month from " + YearMonth.from(history.firstDate()));
        Entry to = add(
                "Replay to",
                replay.map(each -> each.to().toString()).orElse(""),
                "a month up to " + YearMonth.from(history.lastDate()));
        onOk(() -> {
            List<Stress> chosen = new ArrayList<>();
            if (worst.get()) {
                chosen.add(new Stress.Worst());
            }
            shifts(parallel).forEach(shift -> chosen.add(new Stress.Parallel(shift)));
            shifts(steepening).forEach(shift -> chosen.add(new Stress.Steepening(shift)));
            if (!from.text().isEmpty() || !to.text().isEmpty()) {
                Stress.Replay past = new Stress.Replay(
                        from.read(text -> Typed.month(text, true)), to.read(text -> Typed.month(text, false)));
                past.requireWithin(history);
                chosen.add(past);
            }
            accepted.accept(chosen.stream().distinct().toList());
        });
    }

    private static List<Double> shifts(Entry entry) {
        return entry.text().isEmpty()
                ? List.of()
                : entry.read(Typed::numbers).stream().map(bp -> bp / 1e4).toList();
    }

    private static String spell(Stream<Double> shifts) {
        return shifts.map(shift -> Typed.text(1e4 * shift)).collect(joining(" "));
    }

    private static <T extends Stress> Stream<T> of(List<Stress> stresses, Class<T> kind) {
        return stresses.stream().filter(kind::isInstance).map(kind::cast);
    }
}
