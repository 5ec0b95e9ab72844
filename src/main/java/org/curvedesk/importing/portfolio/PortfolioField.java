package org.curvedesk.importing.portfolio;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.importing.words.UnitWords;

/** The columns of a debt list, each with the headings that it is known by in {@link Plain} form, the surest first. */
public enum PortfolioField {
    ID(
            "id|isin( code)?|cusip|identifier|code|fondskode",
            "(code |codice |codigo )?isin( ?(kode|nr|no|number))?|(security|loan|bond|instrument) (id|code|number|no)"
                    + "|cusip (number|no)|wkn|sedol|kennnummer|codice|codigo"),
    TYPE(
            "type|(instrument|security) ?type",
            "(bond|debt|loan|product|gilt) (type|class|category|kind)|security class( 1)?( desc(ription)?)?"
                    + "|(type|tipo|kind) (of|de|d|di|du) (?!coupon|taux|interes|rate|tasso|cedola|cupon|cambio)\\w+"
                    + "|(wertpapier|papir|lane?|instrument)(art|typ|type)|typ|art|tipo( titolo)?|tipologia|soort|gattung",
            "kind|instrument|category|class|categorie|kategorie?|categoria|nature"),
    NOTIONAL(
            "(?!.*\\b(date|shares?|pct|percent)\\b)((total|amount|nominal|notional|principal) )*outstanding\\b.*",
            "(?!.*\\b(date|shares?|pct|percent|rate|rente|coupon|yield|interest|prior|previous|years?|days?|number|market|currency)\\b)"
                    + ".*\\b(outstanding|in issue|umlauf\\w*|ausstehend\\w*|encours|udestaende|cirkulerende|restgaeld"
                    + "|uitstaand\\w*|circolante|circolazione|circulacion|saldo|utestaende)\\b.*",
            "(current|remaining|closing) (amount|balance|face|principal|nominal|notional)\\b.*",
            "(notional|nominal|face|principal|nominel|hovedstol)\\b(?!.*\\b(rate|rente|coupon|yield|bought|redeemed|repaid)\\b).*",
            "(nenn|nominal)(wert|betrag|volumen|e)\\b.*|nominelt\\b.*|(valeur|valore?|montant|importo|importe) nominale?\\b.*"
                    + "|hoofdsom\\b.*|par( value| amount)?",
            "(total )?(amount|belob)\\b(?!.*\\b(bought|redeemed|repaid|held|interest|undrawn)\\b).*",
            "(emissions|gesamt)?volumen?|balance|stock|debt|size|betrag|bestand|montant|bedrag|omvang|importo|ammontare"
                    + "|importe|monto|belopp"),
    COUPON(
            "(coupon|kupon|cpn)( rate)?( in)?( pct| percent)?",
            "(nominal )?(interest |fixed )?rate( pct| percent)?|(nominel )?rente",
            "(annual|real|current) coupon( rate)?|(nominal)?zins(satz|kupon)?|(kupon|coupon)rente|kupong|rentesats"
                    + "|rentepercentage|taux( d interet| nominal| facial| du coupon| de coupon)?|cedola|cupon"
                    + "|tasso( cedolare| d interesse| di interesse)?|(tipo|tasa) de interes|rate of interest"),
    MATURITY(
            "(maturity|redemption|udlob)( ?date|sdato)?",
            "matures|due( date)?|end date|expiry",
            "(date of |final )(maturity|redemption)( date)?|(expiry|repayment) date|maturing"
                    + "|(end)?fae?llig(keit(sdatum|stag|stermin)?| am)?|laufzeitende|(date (d|de) )?(echeance|maturite|remboursement)"
                    + "|(forfalds?|indfrielses|forfalls?)(dato|dag|datum)?|(verval|eind|aflos|aflossings)(datum|dag)"
                    + "|(data (di )?)?scadenza|(fecha (de )?)?(vencimiento|amortizacion)"),
    FREQUENCY(
            "(coupon |payment )?freq(uency)?|(payments|coupons) (a|per) year|terminer",
            "interest frequency|frequence|periodicite|frequenza|periodicita|frecuencia|frequentie|zahlungsweise"),
    PRICE("(clean )?price|kurs", "prix|cours|koers|prezzo|precio"),
    SPREAD(
            "(spread|margin)( in)?( pct| percent| bps?)?",
            "quoted margin|marge|aufschlag|tillaeg|opslag|margine|diferencial"),
    DAY_COUNT("day ?count( convention| basis)?|dagkonvention|rentekonvention"),
    CURRENCY(
            "currency( code)?|ccy|cur|valuta",
            "((issue|issuance|original|loan|bond|debt|denomination) )(currency|ccy)|currency of \\w+|denominated in"
                    + "|(emissions)?wae?hrung|(devise|monnaie)( d emission)?|munt(eenheid|soort)?|divisa|moneda"),
    AS_OF(
            "as ?(of|at)( date)?|valuation date",
            "(close of business|record|report(ing)?|reference|position|statement) date|stichtag|opgorelsesdato|peildatum"
                    + "|date d arrete|data di riferimento|fecha de referencia"),
    NAME(
            "name|security|bond|navn|papir|instrument name",
            "((security|bond|loan|gilt|issue|instrument) )(name|description)|description|loan|gilt|bezeichnung|wertpapier"
                    + "|anleihe|libelle|nom|titre|ligne|naam|lening|omschrijving|nome|titolo|descrizione|nombre|denominacion"),
    ISSUE_DATE(
            "((first|original) )?issue ?date|first issued?|date of (first )?issue|issuance date",
            "(erst)?emissions?(datum|tag)|date d emission|udstedelsesdato|abningsdato|uitgiftedatum|data (di )?emissione"
                    + "|fecha (de )?emision"),
    ISSUE_PRICE("issue ?price|price at issue|emissionskurs|ausgabekurs|prix d emission|udstedelseskurs|uitgiftekoers"
            + "|prezzo (di )?emissione|precio de emision"),
    FIRST_REPAYMENT("first (principal )?(repayment|instal?lment|amorti[sz]ation)( date)?|erste tilgung"
            + "|premier remboursement|forste afdrag|eerste aflossing|primo rimborso|primera amortizacion"),
    /** A second column of types, beside one that says only "bond". */
    COUPON_TYPE("(coupon|interest|interest rate|rate) (type|basis|kind)|type of (coupon|interest|rate|interest rate)"
            + "|zinsart|kupon(art|typ|type)|verzinsungsart|type de (taux|coupon)|rente(type|soort)|tipo (di )?(tasso|cedola)"
            + "|tipo de cupon"),
    /** The days of the year, which give the frequency. */
    COUPON_DATES("(dividend|coupon|interest|payment)( payable| payment)? (dates?|days|months)|interest payable"
            + "|(zins|kupon)termine?|dates? (de|du|des) (coupons?|paiement)|(termins|kupon)dato(er)?|coupondat(a|um)"
            + "|date (di )?(pagamento )?cedol[ae]|fechas? de (pago|cupon)( de cupon)?"),
    /** The whole amount with the inflation uplift; where it is empty, the notional stands. */
    INDEXED_AMOUNT(
            ".*\\b(uplifted|including uplift|indexed (amount|notional))\\b.*",
            ".*\\b(incl\\w*|inkl\\w*|after|with|plus|nach|mit|efter|med|apres|avec|y compris|na|met|dopo|con|tras)\\b"
                    + ".*\\b(uplift|inflat\\w*|inde[xk]\\w*|indicizz\\w*|rivalut\\w*|inflacion).*",
            "(?!.*\\b(not|non|un|before|excl\\w*)\\b)(?=.*\\b(amount|nominal\\w*|nominel\\w*|principal|outstanding|value|encours|montant"
                    + "|\\w*betrag|\\w*wert|\\w*volumen|belob|hovedstol|bedrag|importo|circolante|importe|saldo)\\b)"
                    + ".*\\b(indexed|(inflation|index) adjusted|indexe|indexiert\\w*|inflationsbereinigt\\w*|indekseret"
                    + "|geindexeerde?|rivalutato|indicizzato|indexado)\\b.*"),
    /** The inflation uplift alone. */
    UPLIFT("(?!.*\\b(excl\\w*|ex|before|without|ohne|hors|avant|uden|ekskl|lag|base|rate|date|type|ratio|factor)\\b)"
            + ".*\\b(uplift|indexation|accretion|(inflation|index) (adj\\w*|compensation|accrual)|accrued inflation"
            + "|inflations(ausgleich|zuschlag|anpassung)|indexierung\\w*|indeks(ering|tillaeg|regulering)|indexatie"
            + "|inflatiecompensatie|rivalutazione|indexacion|ajuste (por|de) inflacion)\\b.*"),
    /** What the notional of an index-linked bond is multiplied by. */
    INDEX_RATIO("(index|indexation|inflation|uplift) (ratio|factor|coefficient)|index ?verhaltniszahl|inde(ks|x)faktor"
            + "|coefficient d indexation|coefficiente di indicizzazione|coeficiente de indexacion");

    /** The columns of our own files, in order. */
    public static final List<PortfolioField> OWN = List.of(
            ID,
            TYPE,
            NOTIONAL,
            COUPON,
            MATURITY,
            FREQUENCY,
            PRICE,
            SPREAD,
            DAY_COUNT,
            ISSUE_DATE,
            ISSUE_PRICE,
            FIRST_REPAYMENT);

    /** No list is wider, but a file of yields may be, and is tried as a list when it is dropped. */
    private static final int MOST_COLUMNS = 120;

    /** The narrow ones choose first: "Principal after indexation" also reads as a notional. */
    private static final List<PortfolioField> TURNS = Stream.concat(
                    Stream.of(INDEX_RATIO, COUPON_TYPE, COUPON_DATES, INDEXED_AMOUNT, UPLIFT), Stream.of(values()))
            .distinct()
            .toList();

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list of immutable patterns
    private final List<Pattern> headings;

    PortfolioField(String... headings) {
        this.headings = Arrays.stream(headings).map(Pattern::compile).toList();
    }

    public boolean numeric() {
        return List.of(NOTIONAL, COUPON, FREQUENCY, PRICE, SPREAD, ISSUE_PRICE).contains(this);
    }

    /** The column of each field, given the ways in which each column's heading can be read. */
    static Map<PortfolioField, Integer> recognise(List<List<String>> columns) {
        List<List<String>> plain = columns.stream()
                .limit(MOST_COLUMNS)
                .map(ways -> ways.stream()
                        .filter(way -> way.chars().anyMatch(Character::isLetter))
                        .flatMap(way -> Stream.of(Plain.of(way), UnitWords.without(way)))
                        .distinct()
                        .toList())
                .toList();
        Map<PortfolioField, Integer> found = new EnumMap<>(PortfolioField.class);
        for (PortfolioField field : TURNS) {
            field.headings.stream()
                    .flatMapToInt(heading -> IntStream.range(0, plain.size())
                            .filter(column -> !found.containsValue(column)
                                    && plain.get(column).stream().anyMatch(heading.asMatchPredicate())))
                    .findFirst()
                    .ifPresent(column -> found.put(field, column));
        }
        return found;
    }

    boolean isNamedBy(String heading) {
        return recognise(List.of(List.of(heading))).containsKey(this);
    }
}
