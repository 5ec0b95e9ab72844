package org.curvedesk.debt;

import java.lang.ref.SoftReference;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.Scenarios;
import org.curvedesk.model.ModelFit;

/**
 * Monthly paths of the par rates of some tenors, from the last curve of a fit. A set that is small against the heap is
 * kept after its first use, so that another strategy costs only the bookkeeping; a large one is drawn again.
 */
public final class RateScenarios {
    /** The rate that cash earns. */
    static final Tenor CASH = Tenor.ofMonths(1);

    private final ModelFit fit;
    private final List<Tenor> tenors;
    private final int months;
    private final ParRates parRates;
    private final Scenarios scenarios;
    private final boolean keep;
    private final AtomicReferenceArray<SoftReference<double[][][]>> kept;

    public RateScenarios(ModelFit fit, Collection<Tenor> issued, int months, ScenarioSettings settings) {
        this.fit = fit;
        this.months = months;
        tenors = Stream.concat(Stream.of(CASH), issued.stream())
                .distinct()
                .sorted()
                .toList();
        parRates = new ParRates(tenors);
        scenarios =
                new Scenarios(fit, fit.panel().size() - 1, Scenarios.monthly(months), parRates.maturities(), settings);
        keep = (long) Double.BYTES * settings.paths() * months * tenors.size()
                < Runtime.getRuntime().maxMemory() / 5;
        kept = new AtomicReferenceArray<>(scenarios.blocks());
    }

    public ModelFit fit() {
        return fit;
    }

    int paths() {
        return scenarios.paths();
    }

    int blocks() {
        return scenarios.blocks();
    }

    int indexOf(Tenor tenor) {
        int index = tenors.indexOf(tenor);
        if (index < 0) {
            throw new IllegalArgumentException("The scenarios have no " + tenor + " rate");
        }
        return index;
    }

    /** One block's rates by month, tenor and path. Callers must not change them. */
    double[][][] block(int index) {
        SoftReference<double[][][]> reference = kept.get(index);
        double[][][] rates = reference == null ? null : reference.get();
        if (rates == null) {
            rates = draw(index);
            if (keep) {
                kept.set(index, new SoftReference<>(rates));
            }
        }
        return rates;
    }

    private double[][][] draw(int index) {
        Scenarios.Block block = scenarios.block(index);
        double[][][] rates = new double[months][tenors.size()][block.size()];
        double[][] zeros = new double[parRates.maturities().length][block.size()];
        for (int month = 0; month < months; month++) {
            block.advanceTo(month);
            block.price(zeros, 0);
            parRates.convert(zeros, rates[month]);
        }
        return rates;
    }
}
