package org.curvedesk.importing;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The columns of a portfolio file, each with the headings that it is known by, the surest first. */
public enum PortfolioField {
    ID(false, "id|isin( code)?|cusip|identifier|code|fondskode", "name|security|bond|navn|papir|instrument name"),
    TYPE(false, "type|(instrument|security) ?type", "kind|instrument|category"),
    /** With the inflation uplift, where a file has both. */
    NOTIONAL(
            true,
            ".*\\b(uplifted|including uplift|indexed (amount|notional))\\b.*",
            "(?!.*\\b(date|shares?|pct|percent)\\b)((total|amount|nominal|notional|principal) )*outstanding\\b.*",
            "(notional|nominal|face|principal|nominel|hovedstol)\\b(?!.*\\b(rate|rente|coupon|yield)\\b).*",
            "(total )?(amount|beløb)\\b.*"),
    COUPON(
            false,
            "(coupon|kupon|cpn)( rate)?( in)?( pct| percent)?",
            "(nominal )?(interest |fixed )?rate( pct| percent)?|(nominel )?rente"),
    MATURITY(true, "(maturity|redemption|udløb)( ?date|sdato)?", "matures|due( date)?|end date|expiry"),
    FREQUENCY(false, "(coupon |payment )?freq(uency)?|(payments|coupons) (a|per) year|terminer"),
    PRICE(false, "(clean )?price|kurs"),
    SPREAD(false, "(spread|margin)( in)?( pct| percent| bps?)?"),
    DAY_COUNT(false, "day ?count( convention| basis)?|dagkonvention|rentekonvention"),
    CURRENCY(false, "currency( code)?|ccy|cur|valuta"),
    AS_OF(false, "as ?(of|at)( date)?|valuation date");

    /** The columns of our own files, in order. */
    public static final List<PortfolioField> OWN =
            List.of(ID, TYPE, NOTIONAL, COUPON, MATURITY, FREQUENCY, PRICE, SPREAD, DAY_COUNT);

    private final boolean required;
    private final List<Pattern> headings;

    PortfolioField(boolean required, String... headings) {
        this.required = required;
        this.headings = Arrays.stream(headings).map(Pattern::compile).toList();
    }

    public boolean required() {
        return required;
    }

    public boolean numeric() {
        return List.of(NOTIONAL, COUPON, FREQUENCY, PRICE, SPREAD).contains(this);
    }

    /** The column of each field that these headings name. */
    static Map<PortfolioField, Integer> recognise(List<Cell> row) {
        List<String> plain = row.stream().map(cell -> plain(cell.text())).toList();
        Map<PortfolioField, Integer> columns = new EnumMap<>(PortfolioField.class);
        for (PortfolioField field : values()) {
            field.headings.stream()
                    .flatMapToInt(heading -> IntStream.range(0, plain.size())
                            .filter(column -> heading.matcher(plain.get(column)).matches()))
                    .findFirst()
                    .ifPresent(column -> columns.put(field, column));
        }
        return columns;
    }

    /** Lower-case words between single spaces: "maturityDate" and "MATURITY_DATE" are both "maturity date". */
    static String plain(String text) {
        return text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
    }
}
