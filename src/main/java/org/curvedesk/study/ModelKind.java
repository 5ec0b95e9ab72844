package org.curvedesk.study;

import org.curvedesk.model.TermStructureModel;

/**
 * One line of the model catalogue.
 *
 * @param id its name on the command line and in tables
 * @param label its name in the window and on charts
 * @param family the heading that menus list it under
 */
public record ModelKind(String family, String id, String label, String description, TermStructureModel model) {}
