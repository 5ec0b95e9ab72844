package org.curvedesk.study;

import java.time.LocalDate;
import java.util.List;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;

/**
 * Which part of a file is used.
 *
 * @param tenors empty for all
 */
public record SampleSettings(LocalDate from, LocalDate to, List<Tenor> tenors, Frequency frequency) {
    /** Each month's last curve, with all tenors. */
    public static final SampleSettings DEFAULT =
            new SampleSettings(LocalDate.MIN, LocalDate.MAX, List.of(), Frequency.MONTHLY);

    public SampleSettings {
        tenors = List.copyOf(tenors);
    }

    public SampleSettings withSpan(LocalDate first, LocalDate last) {
        return new SampleSettings(first, last, tenors, frequency);
    }

    public SampleSettings withTenors(List<Tenor> next) {
        return new SampleSettings(from, to, next, frequency);
    }

    public SampleSettings withFrequency(Frequency next) {
        return new SampleSettings(from, to, tenors, next);
    }

    public YieldPanel apply(YieldPanel panel) {
        return (tenors.isEmpty() ? panel : panel.select(tenors))
                .between(from, to)
                .sampled(frequency);
    }
}
