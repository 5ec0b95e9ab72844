package org.curvedesk.importing.cells;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites publishers' codes, programs' column names and East Asian tenors as plain words, such as "cmt 10Y". */
final class SeriesCodes {
    private static final String START = "(?<![\\p{L}\\d])";
    private static final String END = "(?![\\p{L}\\d])";
    private static final String NUMERALS = "一二三四五六七八九";

    private record Rule(Pattern code, Function<MatchResult, String> words) {
        Rule(String code, String words) {
            this(Pattern.compile(code), parts -> words);
        }
    }

    private static final List<Rule> RULES = List.of(
            // The Federal Reserve's H.15: constant maturities, nominal and indexed, and bills on a discount basis.
            new Rule("(?i)RIFLGFC([MY])(\\d\\d)_XII_N\\.\\w+", "cmt indexed $2$1"),
            new Rule("(?i)RIFLGFC([MY])(\\d\\d)(_N\\.\\w+)?", "cmt $2$1"),
            new Rule("(?i)RIFSGFS([WMY])(\\d\\d)(_N\\.\\w+)?", "discount $2$1"),
            // FRED's and the Federal Reserve's curves count years unless they say otherwise.
            new Rule("(?i)^(DGS|GS|WGS|DFII|FII|SVENY|SVENPY|SVENF|THREEFY)(\\d{1,2})$", "$1 $2Y"),
            // Bloomberg: real yields, breakevens and inflation swaps; US bills in months; other bonds and swaps in
            // years.
            new Rule("(?i)^(USGGT|GT[A-Z]{0,3}II|[A-Z]{2}GGBE|[A-Z]{2}SWI[TF]?)(?=\\d)", "indexed $1"),
            new Rule("(?i)^GB(\\d{1,2})(?=[ _.:]+Gov)", "GT $1M"),
            new Rule(
                    "(?i)^((?:indexed )?(?:G[A-Z]{1,7}|[A-Z]{2}(?:GG|SW|SA|SO|OSFR)[A-Z]{0,3}))(\\d{1,2})(?=(?: [A-Z]{3,4})?[ _.:]+(?:Ind|Gov|Curncy|Corp))",
                    "$1 $2Y"),
            new Rule("(?i)(?<=Index|Govt|Curncy)[ _.(-]+(?:PX[_.]LAST|Last[ _.]Price)\\)?$", ""),
            // Eurostat: Y10, Y1_M3 or M3, alone or as one part of a key.
            new Rule("(?<=^|[,.])Y(\\d{1,2})_?M(\\d{1,2})(?=$|[,.:])", " $1Y$2M "),
            new Rule("(?<=,|\\p{L}\\.)(?:IRT_)?([YM])(\\d{1,2})(?=$|,|\\.\\p{L})", " $2$1 "),
            new Rule("^([YM])(\\d{1,2})(?=,\\p{L})", "$2$1 "),
            // The Swiss National Bank: 10J0 is the Confederation's, 10J1 the German one.
            new Rule("^(\\d{1,2})J0$", "$1Y"),
            new Rule("^(\\d{1,2})J1$", "$1Y eur"),
            new Rule(START + "J(\\d{1,2})M(\\d{1,2})" + END, " $1Y$2M "),
            // R writes a point for each space: X1.Mo, US.10.Year.
            new Rule("^X(\\d+(?:\\.\\d+)?)\\.+(?=\\p{L})", "$1 "),
            new Rule("(?<=\\p{L})\\.+(\\d{1,3})\\.(?=\\p{L}\\p{Ll})", " $1 "),
            // Chinese, Japanese and Korean have no spaces around a tenor. A year of an era or a date is none.
            new Rule(
                    Pattern.compile("(?:([一二三四五六七八九])?(十))?([一二三四五六七八九])?(?<=[一二三四五六七八九十])(?=[个個]月|年)"),
                    SeriesCodes::digits),
            new Rule("(?<![\\d.]|令和|平成|昭和|民國)(\\d{1,3}(?:\\.\\d+)?) ?[年년](?!\\d+ ?[月월]|度)[期物물]?", " $1Y "),
            new Rule("(?<![\\d.年])(\\d{1,3}) ?(?:[个個ヶヵケかカ]?月|개월)(?!\\d)[期物물]?", " $1M "),
            new Rule("(?<![\\d.])(\\d{1,2}) ?[周週주][期間]?", " $1W "),
            new Rule("(?<![\\d.])(\\d{1,3}) ?天期?", " $1D "),
            new Rule("(?<=\\dY) {2}(?=\\d)", " "));

    private SeriesCodes() {}

    static String spelledOut(String heading) {
        if (heading.chars().noneMatch(Character::isLetter)) {
            return heading;
        }
        String text = heading;
        for (Rule rule : RULES) {
            text = rule.code().matcher(text).replaceAll(rule.words());
        }
        return text.strip();
    }

    private static String digits(MatchResult numeral) {
        IntUnaryOperator digit = group -> numeral.group(group) == null ? 0 : NUMERALS.indexOf(numeral.group(group)) + 1;
        int tens = numeral.group(2) == null ? 0 : Math.max(1, digit.applyAsInt(1));
        return numeral.group().isEmpty() ? "" : String.valueOf(10 * tens + digit.applyAsInt(3));
    }
}
