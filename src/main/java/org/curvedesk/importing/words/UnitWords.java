package org.curvedesk.importing.words;

import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.instrument.MoneyUnit;

/** Currencies and scales, as headings, titles and amounts name them. */
public final class UnitWords {
    /** The codes in use, less those that are also words. */
    private static final Set<String> CODES = Stream.of(Locale.getISOCountries())
            .map(country ->
                    Currency.getInstance(new Locale.Builder().setRegion(country).build()))
            .filter(Objects::nonNull)
            .map(Currency::getCurrencyCode)
            .filter(code -> !List.of("ALL", "TOP", "CUP", "BTN").contains(code))
            .collect(Collectors.toUnmodifiableSet());

    private static final String USUAL = "eur|usd|gbp|jpy|chf|dkk|sek|nok|cad|aud|nzd|pln|czk|huf";
    private static final Map<String, String> NAMES = Map.of(
            "£",
            "GBP",
            "€",
            "EUR",
            "euro",
            "EUR",
            "euros",
            "EUR",
            "sterling",
            "GBP",
            "yen",
            "JPY",
            "dollar",
            "$",
            "dollars",
            "$",
            "kroner",
            "kr");
    private static final Pattern TOKEN = Pattern.compile("\\p{Sc}|\\p{L}+");
    private static final Pattern PREFIXED = Pattern.compile("\\b([mkt])(?=(" + USUAL + ")\\b)");
    private static final Pattern BRACKETS = Pattern.compile("\\(.*?\\)|\\[.*?]", Pattern.DOTALL);
    private static final Pattern AROUND_AMOUNT = Pattern.compile("^[A-Z]{3} ?(?=[\\d-])|(?<=\\d) ?[A-Z]{3}$");

    /** In the order of trial, since "miles de millones" are billions. */
    private static final List<Map.Entry<MoneyUnit.Scale, Pattern>> SCALES = List.of(
            Map.entry(MoneyUnit.Scale.TRILLION, Plain.words("trillions?|trn|tn|billionen|billones")),
            Map.entry(
                    MoneyUnit.Scale.BILLION,
                    Plain.words(
                            "billions?|bn|bln|mrd|mia|mld|mds?|milliard\\w*|miliard[oi]|miljard\\w*|mil(es de)? millones")),
            Map.entry(
                    MoneyUnit.Scale.MILLION,
                    Plain.words("million\\w*|mn|mln|mio|mill|mm|m|milion[ei]|miljoen\\w*|millones|mkr")),
            Map.entry(
                    MoneyUnit.Scale.THOUSAND,
                    Plain.words("thousands?|000s?|k|tsd|tausend|milliers|tusinde?|duizend\\w*|migliaia|miles|tkr")));

    private static final Pattern DECORATION = Plain.words(USUAL + "|euros?|dollars?|kr|in|en|i|of|pct|percent|p a|\\d|"
            + SCALES.stream().map(entry -> entry.getValue().pattern()).collect(Collectors.joining("|")));

    private UnitWords() {}

    /** The one currency that a text names; empty if it names none or several. */
    public static String currency(String text) {
        List<String> found = TOKEN.matcher(Plain.cut(text))
                .results()
                .map(token -> ofToken(token.group()))
                .filter(code -> !code.isEmpty())
                .distinct()
                .toList();
        List<String> codes = found.stream().filter(CODES::contains).toList();
        List<String> surest = codes.isEmpty() ? found : codes;
        return surest.size() == 1 ? surest.get(0) : "";
    }

    private static String ofToken(String token) {
        String lower = token.toLowerCase(Locale.ROOT);
        if (CODES.contains(token) || lower.matches("[mkt]?(" + USUAL + ")")) {
            return token.substring(token.length() - 3).toUpperCase(Locale.ROOT);
        }
        return NAMES.getOrDefault(lower, lower.matches("\\p{Sc}|kr") ? lower : "");
    }

    public static boolean isCurrency(String text) {
        return !ofToken(text).isEmpty();
    }

    /** Whether both can mean one currency, as "$" and USD do. */
    public static boolean agree(String one, String other) {
        return one.equals(other) || isSignOf(one, other) || isSignOf(other, one);
    }

    private static boolean isSignOf(String sign, String code) {
        return switch (sign) {
            case "$" ->
                code.endsWith("D") || List.of("MXN", "CLP", "COP", "ARS").contains(code);
            case "kr" -> code.endsWith("K");
            case "¥" -> code.endsWith("Y");
            default -> false;
        };
    }

    public static MoneyUnit.Scale scale(String text) {
        String plain = PREFIXED.matcher(Plain.of(text.replaceAll("\\b1[., ]000[., ]000\\b", " million ")))
                .replaceAll(prefix -> prefix.group().equals("m") ? "m " : "k ");
        return SCALES.stream()
                .filter(entry -> entry.getValue().matcher(plain).find())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(MoneyUnit.Scale.UNKNOWN);
    }

    /** NaN if it is not known. */
    public static double multiple(MoneyUnit.Scale scale) {
        return switch (scale) {
            case UNKNOWN -> Double.NaN;
            case ONE -> 1;
            case THOUSAND -> 1e3;
            case MILLION -> 1e6;
            case BILLION -> 1e9;
            case TRILLION -> 1e12;
        };
    }

    /** A heading's plain words without its unit, brackets and footnote marks. */
    public static String without(String heading) {
        String plain = Plain.of(BRACKETS.matcher(Plain.cut(heading)).replaceAll(" "));
        return DECORATION.matcher(plain).replaceAll("").replaceAll(" +", " ").strip();
    }

    /** An amount without the currency's code beside it. */
    public static Cell bare(Cell amount) {
        Matcher code = AROUND_AMOUNT.matcher(amount.text());
        return code.find() && CODES.contains(code.group().strip()) ? Cell.ofText(code.replaceFirst("")) : amount;
    }
}
