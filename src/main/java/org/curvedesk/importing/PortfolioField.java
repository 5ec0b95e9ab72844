package org.curvedesk.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The columns of a portfolio file, each with the headings that it is known by, the surest first. */
public enum PortfolioField {
    ID(false, "id|isin|cusip|identifier|code", "name|security|bond|navn|papir"),
    TYPE(false, "type|instrument ?type|security ?type", "kind|instrument|category"),
    NOTIONAL(true, "(notional|nominal|face|principal|outstanding|nominel|hovedstol)\\b.*", "(amount|beløb)\\b.*"),
    COUPON(false, "(coupon|kupon|cpn)( rate)?( in)?( pct| percent)?", "(interest )?rate( pct| percent)?|rente"),
    MATURITY(true, "(maturity|redemption|udløb)( ?date|sdato)?", "matures|due( date)?|end date|expiry"),
    FREQUENCY(false, "(coupon |payment )?freq(uency)?|(payments|coupons) (a|per) year|terminer");

    private final boolean required;
    private final List<Pattern> headings;

    PortfolioField(boolean required, String... headings) {
        this.required = required;
        this.headings = Arrays.stream(headings).map(Pattern::compile).toList();
    }

    public boolean required() {
        return required;
    }

    /** The index of this field's heading, or −1. */
    int findIn(List<Cell> row) {
        List<String> plain = row.stream()
                .map(cell -> cell.text()
                        .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d]+", " ")
                        .strip())
                .toList();
        return headings.stream()
                .flatMapToInt(heading -> IntStream.range(0, plain.size())
                        .filter(column -> heading.matcher(plain.get(column)).matches()))
                .findFirst()
                .orElse(-1);
    }
}
