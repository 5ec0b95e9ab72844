package org.curvedesk.feature.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.series.FactorAnalysis;
import org.curvedesk.series.PrincipalComponents;

/** The principal components of a curve's moves. */
public final class ComponentExhibits {
    private ComponentExhibits() {}

    /** Those of a covariance matrix are in squared percent. */
    public static Table eigenvalues(FactorAnalysis analysis) {
        PrincipalComponents components = analysis.components();
        double[] eigenvalues = components.eigenvalues();
        boolean plain = components.matrix() == PrincipalComponents.Matrix.CORRELATION;
        return Table.of(
                        new Caption(
                                "eigenvalues",
                                "Eigenvalues of the " + Words.of(analysis.of()) + "' " + Words.of(components.matrix())
                                        + "s",
                                "Kaiser's rule keeps those above their mean: here " + components.kaiser() + "."),
                        Table.indices(eigenvalues.length))
                .number("factor", "Factor", 0, i -> i + 1)
                .number(
                        "eigenvalue",
                        plain ? "Eigenvalue" : "Eigenvalue, %²",
                        plain ? 3 : 6,
                        i -> (plain ? 1 : 1e4) * eigenvalues[i])
                .number("cumulative", "Cumulative, %", 2, i -> 100 * components.explained(i + 1))
                .flag("kept", "Kept", i -> i < analysis.factors())
                .build();
    }

    public static Figure loadings(FactorAnalysis analysis, boolean rotate) {
        PrincipalComponents components = analysis.components();
        boolean plain = components.matrix() == PrincipalComponents.Matrix.CORRELATION;
        XAxis axis = XAxis.of(analysis.history().tenors());
        double[][] loadings = analysis.loadings(rotate);
        return new Figure(
                rotate
                        ? new Caption(
                                "rotated-loadings",
                                "Loadings after varimax",
                                "Rotated so that each factor moves one part of the curve. Together they explain as much as before.")
                        : new Caption(
                                "component-loadings",
                                "Loadings",
                                "How each yield moves with a factor. The first three are usually level, slope and curvature."),
                axis,
                plain ? "Correlation" : "% per standard deviation",
                IntStream.range(0, loadings.length)
                        .mapToObj(i -> Series.of(
                                factor(i),
                                "",
                                Series.Mark.JOINED_POINTS,
                                axis.places(),
                                IntStream.range(0, loadings[i].length)
                                        .mapToDouble(k -> loadings[i][k] * (plain ? 1 : 100 * components.scale(k)))
                                        .toArray()))
                        .toList());
    }

    public static Figure explained(FactorAnalysis analysis, boolean rotate) {
        XAxis axis = XAxis.of(analysis.history().tenors());
        List<Series> series = new ArrayList<>();
        double[] below = new double[axis.tenors().size()];
        for (double[] loadings : analysis.loadings(rotate)) {
            double[] above = MathArrays.ebeAdd(below, Series.percent(MathArrays.ebeMultiply(loadings, loadings)));
            series.add(Series.band(factor(series.size()), "", Series.Mark.STACKED, axis.places(), below, above));
            below = above;
        }
        return new Figure(
                new Caption(
                        "explained",
                        "Variance explained" + (rotate ? ", after varimax" : ""),
                        "What is missing to 100 % is a tenor's own risk, which the kept factors do not see."),
                axis,
                "%",
                series);
    }

    /** One of the figures above, with the column names of the command line. */
    public static Table byTenor(Figure figure) {
        return figure.table()
                .named(Stream.concat(
                                Stream.of("tenor"),
                                IntStream.rangeClosed(1, figure.series().size()).mapToObj(i -> "factor" + i))
                        .toList());
    }

    static Subject factor(int index) {
        return new Subject("Factor " + (index + 1), Ink.second(index));
    }
}
