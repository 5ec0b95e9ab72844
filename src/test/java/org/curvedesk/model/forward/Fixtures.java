package org.curvedesk.model.forward;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.curvedesk.backtest.LinearRational;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.Search;

/** A linear-rational sample, and each model at chosen parameters on it. */
final class Fixtures {
    static final YieldPanel PANEL = new LinearRational(1, 0).panel();
    static final Forwards FORWARDS = new Forwards(PANEL, PANEL.tenors());

    private Fixtures() {}

    static Sample sample(ForwardModel.Form form, int factors, Refinement... refinements) {
        ModelSettings settings =
                new ModelSettings(LowerBound.at(0), Pricer.KRIPPNER, Map.of(), Search.DEFAULT, Set.of(refinements));
        return new Sample(new ForwardModel(form, factors), settings, FORWARDS, FORWARDS.axes(factors));
    }

    /** Usual values, overruled by "name=value" pairs. */
    static Values values(String... changes) {
        Map<String, Double> values = new HashMap<>();
        String usual =
                "decay1=0.03,decay2=0.3,decay3=1.1,offset=0.0002,vol1=0.008,vol2=0.005,vol3=0.002,rho21=0.2,rho31=-0.1,rho32=0.3,"
                        + "persistence=0.95,b=0.12,tilt=0.6,share1=0.7,share2=0.3,angle=0.4,theta=0.007,bound=0";
        Stream.concat(Stream.of(usual.split(",")), Stream.of(changes))
                .forEach(pair -> values.put(pair.split("=")[0], Double.valueOf(pair.split("=")[1])));
        return new Values(values);
    }

    static double[] yields(ForwardCurve curve, double[] state, double... years) {
        double[] yields = new double[years.length];
        curve.pricer(years).price(state, yields);
        return yields;
    }
}
