package org.curvedesk.debt.issuance;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.SupplyEffect;
import org.curvedesk.debt.strategy.Timeline;

/** What the market is used to: the sales of Current on the centre path. The supply effect prices what differs. */
public final class UsualSupply {
    /** Of the opening debt, what any instrument sells in a quarter at no extra cost. */
    private static final double SMALLEST_TOP = 0.001;

    final SupplyEffect effect;
    final Timeline timeline;

    /** By month: the usual ten-year equivalents, and a percent of GDP. */
    final double[] equivalents;

    final double[] percentOfGdp;

    private final YieldCurve today;

    /** By year from 0: the most that a quarter has sold by that year's end. */
    private final Map<NewInstrument, double[]> tops = new LinkedHashMap<>();

    private final Map<NewInstrument, Response> responses = new ConcurrentHashMap<>();

    /**
     * How one instrument's price answers its sales.
     *
     * @param weight ten-year equivalents for each 1 of it
     * @param rise its flow effect
     * @param tops by year index
     */
    @SuppressWarnings("ArrayRecordComponent") // read in the hot loop, and never compared
    record Response(double weight, double rise, double[] tops) {}

    /** {@code sold} is by month. Without a GDP, the opening debt stands in for it. */
    public UsualSupply(
            CarSettings settings, Timeline timeline, YieldCurve today, double debt, Map<NewInstrument, double[]> sold) {
        this.timeline = timeline;
        this.today = today;
        effect = settings.demand().supply();
        equivalents = new double[timeline.months()];
        percentOfGdp = new double[timeline.months()];
        Economy economy = settings.economy();
        double gdp = economy.hasGdp() ? economy.gdp() : debt;
        sold.forEach((terms, amounts) -> {
            int life = terms.tenor().months();
            double weight = weight(terms);
            for (int month = 0; month < amounts.length; month++) {
                for (int age = 0; age < life && month + age < amounts.length; age++) {
                    equivalents[month + age] += weight * amounts[month] * (life - age) / life;
                }
            }
        });
        for (int month = 0; month < equivalents.length; month++) {
            if (month > 0 && timeline.yearIndex(month) > timeline.yearIndex(month - 1)) {
                gdp *= 1 + economy.growth().in(timeline.yearIndex(month - 1));
            }

            percentOfGdp[month] = gdp / 100;
        }
        sold.forEach((terms, amounts) -> {
            double[] top = new double[timeline.years()];
            double most = SMALLEST_TOP * debt;
            for (int month = 0; month < amounts.length; month++) {
                most = Math.max(
                        most,
                        Arrays.stream(amounts, Math.max(0, month - 2), month + 1)
                                .sum());
                top[timeline.yearIndex(month)] = most;
            }
            tops.put(terms, top);
        });
    }

    Response responseOf(NewInstrument terms) {
        // Terms that are agreed, such as a loan's, move only with a figure of their own.
        boolean agreed =
                terms.type() == NewInstrument.Type.LOAN && !effect.own().containsKey(terms.name());
        return responses.computeIfAbsent(
                terms,
                key -> new Response(
                        weight(terms), agreed ? 0 : effect.of(terms.name()).rise(), tops(terms)));
    }

    /** Its duration at par on today's curve, over the ten-year bond's; 0 if the home curve does not price it. */
    private double weight(NewInstrument terms) {
        Tenor fixed = terms.type() == NewInstrument.Type.FLOATING ? NewInstrument.FLOATING_PERIOD : terms.tenor();
        return terms.currency().isEmpty() && terms.rate() == null ? duration(fixed.years()) / duration(10) : 0;
    }

    private double duration(double years) {
        double rate = today.rate(years);
        return Math.abs(rate) < 1e-9 ? years : -Math.expm1(-rate * years) / rate;
    }

    /** By year index. An instrument that Current does not sell has those of the nearest one that it does. */
    private double[] tops(NewInstrument terms) {
        double own = effect.of(terms.name()).top();
        return own > 0
                ? DoubleStream.generate(() -> own).limit(timeline.years()).toArray()
                : Collections.min(
                                tops.entrySet(),
                                Comparator.<Map.Entry<NewInstrument, double[]>, Boolean>comparing(line ->
                                                !line.getKey().currency().equals(terms.currency()))
                                        .thenComparing(line -> line.getKey().type() != terms.type())
                                        .thenComparingDouble(line -> Math.abs(
                                                Math.log(line.getKey().tenor().years()
                                                        / terms.tenor().years()))))
                        .getValue();
    }
}
