package org.curvedesk.study;

import java.util.List;
import org.curvedesk.debt.frontier.Frontier;
import org.curvedesk.debt.frontier.Mandate;

/** One model's frontier, with the user's strategies placed on it in the study's order. */
public record CheckedFrontier(FittedModel model, Mandate mandate, Frontier frontier, List<Frontier.Comparison> own) {}
