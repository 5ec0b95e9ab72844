package org.curvedesk.debt.frontier;

import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/**
 * The usual limits, which are measured from Current on the centre path and hold in every year.
 *
 * @param needRise how far the gross financing need may exceed Current's of that year, as a share of it
 * @param dueRise the same for the share of the debt that is due within a year, as a share of the debt
 * @param least what each benchmark bond keeps of its lowest year under Current
 * @param most what each instrument may sell, over its highest year under Current
 */
public record Guardrails(double needRise, double dueRise, double least, double most) {
    public static final Guardrails USUAL = new Guardrails(0.25, 0.03, 0.5, 1.5);

    /** The capacity of an instrument that Current does not issue, as a share of Current's highest need. */
    static final double NEWCOMER = 0.05;

    public Guardrails {
        if (!(needRise > -1 && needRise <= 100) || !(Math.abs(dueRise) <= 1)) {
            throw new InputException(
                    "the need may rise by more than -100 % and at most 10,000 %, and the share due by -100 to 100 points");
        }
        if (!(least >= 0 && least <= 100 && most > 0 && most <= 100)) {
            throw new InputException(
                    "the benchmarks' minimum and the capacity must lie between nothing and a hundred times Current's issuance");
        }
    }

    public String inWords() {
        return Words.format(
                "Each year's need may be %s above Current's, and the share due %s points. A bond keeps %s of its lowest year under Current, and nothing exceeds %s of its highest, unless you gave a capacity.",
                Words.percent(needRise), Words.number(100 * dueRise), Words.percent(least), Words.percent(most));
    }
}
