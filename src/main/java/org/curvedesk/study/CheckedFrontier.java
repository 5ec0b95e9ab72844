package org.curvedesk.study;

import java.util.List;
import org.curvedesk.debt.frontier.Frontier;

/** One model's frontier, with the user's strategies placed on it in the study's order. */
public record CheckedFrontier(FittedModel model, Frontier frontier, List<Frontier.Comparison> own) {}
