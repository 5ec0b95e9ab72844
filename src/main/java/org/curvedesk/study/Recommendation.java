package org.curvedesk.study;

import org.curvedesk.debt.frontier.Robustness;
import org.curvedesk.debt.strategy.Strategy;

/**
 * One strategy of the menu, in words.
 *
 * @param changes what it does otherwise than Current, as a sentence
 * @param effects what that saves and risks, as a sentence
 */
public record Recommendation(
        String name, String changes, String effects, Robustness.Standing verdict, Strategy strategy) {
    public String sentence() {
        return changes + " " + effects;
    }
}
