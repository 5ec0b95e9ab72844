package org.curvedesk.debt.issuance;

import org.curvedesk.numerics.Vectors;

/**
 * New debt in ten-year equivalents, by path: each issue's cash × its duration over the ten-year bond's, running off in
 * a straight line to its maturity.
 */
final class Equivalents {
    final double[] total;

    private final double[] monthlyFall;

    /** By month and path: the part of the fall that stops with it. */
    private final double[][] ending;

    Equivalents(int months, int size) {
        total = new double[size];
        monthlyFall = new double[size];
        ending = new double[months][size];
    }

    void age(int month) {
        Vectors.addTo(total, -1, monthlyFall);
        Vectors.addTo(monthlyFall, -1, ending[month]);
    }

    void add(int month, int life, double weight, double[] cash) {
        Vectors.addTo(total, weight, cash);
        Vectors.addTo(monthlyFall, weight / life, cash);
        if (month + life < ending.length) {
            Vectors.addTo(ending[month + life], weight / life, cash);
        }
    }
}
