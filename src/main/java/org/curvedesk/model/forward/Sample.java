package org.curvedesk.model.forward;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Refinement;
import org.jspecify.annotations.Nullable;

/** A model set against month-end forwards: it turns parameters into a curve, dynamics and a likelihood. */
final class Sample {
    /** Forwards follow the model this far past the longest tenor, and are flat beyond: unit roots would take them anywhere. */
    private static final int MONTHS_BEYOND = 12;

    final ForwardModel model;
    final Forwards forwards;
    final RealMatrix axes;
    final Link link;

    private final LowerBound bound;
    private final int months;
    private final int n;
    /** The last factors, which are kept while the bound and the link's scales stay the same. */
    private volatile @Nullable Inverted inverted;

    private record Inverted(double bound, RealVector thetas, Portfolios portfolios, RealMatrix changes) {}

    /** All that a fit needs of its parameters. */
    record Structure(ForwardCurve curve, Motion motion, double bound, double noise) {}

    /** A structure with the sample's factors under it. */
    record Built(Structure structure, Portfolios portfolios, Innovations innovations) {}

    Sample(ForwardModel model, ModelSettings settings, Forwards forwards, RealMatrix axes) {
        this.model = model;
        this.forwards = forwards;
        this.axes = axes;
        link = model.link(settings.refinements());
        bound = settings.bound();
        n = model.factors();
        months = (int) Math.ceil(12 * forwards.panel.longestTenor().years()) + MONTHS_BEYOND;
    }

    double[] bounds(YieldPanel panel, double first) {
        return panel.dates().stream()
                .mapToDouble(date -> link == Link.NONE ? 0 : first + bound.stepOn(date))
                .toArray();
    }

    /** The covariance a year of the factors' changes, as a start for the search. */
    RealMatrix changes(Values values) {
        return invert(firstBound(values), constantThetas(values)).changes();
    }

    private double firstBound(Values values) {
        return link == Link.NONE ? 0 : values.get(Unknown.BOUND);
    }

    private double[] constantThetas(Values values) {
        double[] thetas = new double[months];
        Arrays.fill(
                thetas,
                model.refinements().contains(Refinement.SOFTPLUS) ? values.get(Unknown.THETA) : link.usualTheta);
        return thetas;
    }

    private Inverted invert(double first, double[] thetas) {
        Inverted last = inverted;
        RealVector key = new ArrayRealVector(thetas, false);
        if (last == null || last.bound() != first || !last.thetas().equals(key)) {
            Portfolios portfolios = new Portfolios(forwards, axes, link, thetas, bounds(forwards.panel, first));
            last = new Inverted(first, key, portfolios, portfolios.changes(forwards));
            inverted = last;
        }
        return last;
    }

    /** K₀, K₁ and the noise are concentrated out unless the values hold them. */
    Built build(Values values) {
        double[] decays = values.numbered("decay", n);
        Function<RealMatrix, Recursion> recur = slope -> new Recursion(decays, slope, axes, forwards.months, months);
        RealMatrix zero = MatrixUtils.createRealMatrix(n, n);
        RealMatrix covariance = values.covariance(n);
        Recursion recursion = recur.apply(zero);
        double[] thetas = model.form() == ForwardModel.Form.WU_XIA
                ? deviations(recursion.loadings(), covariance)
                : constantThetas(values);
        Inverted data = invert(firstBound(values), thetas);
        Portfolios portfolios = data.portfolios();
        double[] mean = MathArrays.scale(1 / Math.sqrt(forwards.months.length), axes.operate(portfolios.meanShadows));
        RealMatrix convex = zero;
        Volatility volatility = Volatility.constant(covariance);
        switch (model.form()) {
            case GAUSSIAN, WU_XIA ->
                convex = recursion.inverse.multiply(covariance).multiply(recursion.inverse.transpose());
            case AFFINE_SV -> {
                SquareRootFactor root = SquareRootFactor.of(values, portfolios.values, mean, recur);
                recursion = root.recursion;
                convex = root.covariance;
                volatility = root.volatility(mean);
            }
            case ND_SV -> volatility = Volatility.bekk(covariance, memory(values), values.get("b"), data.changes());
            default -> {}
        }
        double[][] loadings = recursion.loadings();
        double[] centre = recursion.centre(convex, portfolios.meanShadows, values.get("offset"));
        ForwardCurve curve = new ForwardCurve(
                link,
                thetas,
                loadings,
                centre,
                mean,
                Squares.of(values, decays, thetas, loadings, centre, mean).toArray(ForwardCurve[]::new));
        Innovations innovations = new Innovations(forwards, portfolios.values, volatility);
        Motion motion = new Motion(
                values.has("k0_1") ? values.mean(n) : innovations.regress().coefficients(), volatility, forwards.step);
        double noise = values.has(Unknown.NOISE) ? values.get(Unknown.NOISE) : Double.NaN;
        return new Built(new Structure(curve, motion, data.bound(), noise), portfolios, innovations);
    }

    /** An earlier structure on this sample. */
    Built keep(Structure structure) {
        Portfolios portfolios =
                invert(structure.bound(), structure.curve().thetas).portfolios();
        return new Built(
                structure, portfolios, new Innovations(forwards, portfolios.values, structure.motion().volatility));
    }

    /** BEKK's a. */
    static double memory(Values values) {
        return Math.max(0, values.get("persistence") - values.get("b"));
    }

    /** Wu and Xia's scale: the risk-neutral standard deviation of the shadow rate in the middle of each month. */
    private static double[] deviations(double[][] loadings, RealMatrix covariance) {
        double[] flat = Symmetric.flat(covariance);
        double[] deviations = new double[loadings.length];
        double variance = 0;
        for (int month = 0; month < loadings.length; month++) {
            double added = Symmetric.form(flat, loadings[month]) / 12;
            deviations[month] = Math.sqrt(variance + added / 2);
            variance += added;
        }
        return deviations;
    }

    /** Writes each date's term of (B.24), as a density of the yields, and returns the noise. */
    double exactTerms(Built built, double[] terms) {
        double[] bounds = bounds(forwards.panel, built.structure().bound());
        double[][] weights = axes.getData();
        double[] errors = new double[forwards.months.length];
        for (int date = 0; date < terms.length; date++) {
            double squares = 0;
            for (int k = 0; k < errors.length; k++) {
                errors[k] = forwards.rates[date][k]
                        - built.structure()
                                .curve()
                                .forward(forwards.months[k], built.portfolios().values[date], bounds[date]);
                squares += errors[k] * errors[k];
            }
            for (double[] row : weights) {
                double along = 0;
                for (int k = 0; k < errors.length; k++) {
                    along += row[k] * errors[k];
                }
                squares -= along * along;
            }
            terms[date] = squares;
        }
        int others = errors.length - n;
        double noise = Double.isNaN(built.structure().noise())
                ? Math.sqrt(Math.max(1e-12, StatUtils.sum(terms) / (others * terms.length)))
                : built.structure().noise();
        double constant = forwards.logJacobian - others * Math.log(2 * Math.PI * noise * noise) / 2;
        for (int date = 0; date < terms.length; date++) {
            terms[date] = constant + built.portfolios().logJacobians[date] - terms[date] / (2 * noise * noise);
        }
        built.innovations().addTo(terms, built.structure().motion().coefficients);
        return noise;
    }
}
