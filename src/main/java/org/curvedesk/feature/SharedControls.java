package org.curvedesk.feature;

import org.curvedesk.analysis.Inputs;
import org.curvedesk.curve.Tenor;
import org.curvedesk.forecast.Centre;
import org.curvedesk.study.Settings;

/** The controls that several pages have. */
public final class SharedControls {
    public static final ControlSpec TENOR = ControlSpec.choice(
            "tenor", "Tenor", in -> in.panel().tenors(), Tenor::toString, Inputs::tenor, Settings.TENOR);

    /** The model that is shown where only one can be. */
    public static final ControlSpec FOCUS = ControlSpec.focus("", Inputs::fits);

    /** Says where the scenarios are centred, and lets the user change it. */
    public static final ControlSpec CENTRE = new ControlSpec.Press(
            "centre", in -> "Centre: " + brief(in.get(Settings.SIMULATION).centre()) + "…", Errand.SCENARIOS);

    private SharedControls() {}

    private static String brief(Centre centre) {
        return centre instanceof Centre.Forwards ? "forwards" : centre instanceof Centre.View ? "own view" : "model";
    }
}
