package org.curvedesk.export;

import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** The separator and the decimal mark that a spreadsheet expects. */
public record CsvStyle(char separator, char decimalMark) {
    public static final CsvStyle PLAIN = new CsvStyle(',', '.');

    /** What Excel expects under this locale. */
    public static CsvStyle of(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? new CsvStyle(';', ',') : PLAIN;
    }
}
