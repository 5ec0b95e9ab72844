package org.curvedesk.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;

/** One cell of a table. */
public sealed interface Value {
    /** For people: rounded, with words in full. */
    String shown();

    /** For programs: 14 significant digits, ISO dates, short names, and nothing for a missing value. */
    String exact();

    /** Text, which must stay text in every export. */
    record Text(String exact, String shown) implements Value {}

    /** A calendar date. */
    record Day(LocalDate date) implements Value {
        @Override
        public String shown() {
            return date.toString();
        }

        @Override
        public String exact() {
            return date.toString();
        }
    }

    /** A number and its standard error, which share a cell on the screen and have one each in a spreadsheet. */
    record Uncertain(Quantity value, Quantity error, String shown) implements Value {
        @Override
        public String exact() {
            return shown;
        }
    }

    /** A number; NaN stands for a missing one. */
    record Quantity(double value, int decimals) implements Value {
        @Override
        public String shown() {
            return Double.isFinite(value) ? Formats.number(value, decimals) : "";
        }

        @Override
        public String exact() {
            return Double.isFinite(value)
                    ? new BigDecimal(value)
                            .round(new MathContext(14))
                            .stripTrailingZeros()
                            .toPlainString()
                    : "";
        }
    }
}
