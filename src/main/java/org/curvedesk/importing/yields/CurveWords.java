package org.curvedesk.importing.yields;

import java.util.regex.Pattern;

/**
 * The words for kinds of rates, in English, Danish, Norwegian, Swedish, German, Dutch, French, Spanish, Portuguese,
 * Italian, Japanese, Chinese and Korean, and in publishers' codes.
 */
final class CurveWords {
    private static final Pattern ZERO = words(
            "z[eé]ros?|spot(?:rente|ränt|zins|s[aä]tz|kurv|curve)\\p{L}*|spot|n[uo]ll?[ -]?[kc]o?upon\\p{L}*|zerocoupon|zerobond\\p{L}*|kassa\\p{L}*"
                    + "|cup[oó]n.cero|au.comptant|al.contado|a.pronti|[aà].vista|sr|zc|sveny|discount.curve|rendobli[dm]|rendeidueb[dm]",
            "即期|零息|スポット|ゼロ.?クーポン|현물|무이표");

    private static final Pattern PAR = words(
            "par(?! (?:[ée]ch[ée]ance|maturité|durée|pays|an|mois|jour)(?!\\p{L}))|pari?-?(?:rente|ränt|rendite|zins|kurv)\\p{L}*|au.pair|(?:alla|a).pari"
                    + "|constant.maturit\\p{L}+|cmt|pyc?|svenpy|[dw]?gs",
            "平价|平價|パー.?(?:イールド|レート)|액면");

    private static final Pattern FORWARD = words(
            "forward(?:rente|ränt|zins|s[aä]tz|kurv|curve|rate)\\p{L}*|forwards?|fwds?|termins?-?(?:rente|ränt|zins|s[aä]tz|kurv)\\p{L}*|termijn(?:rente|koers|curve)\\p{L}*"
                    + "|(?:taux|courbe|rendements?).[aà].terme|(?:tipos?|tasas?|curva).(?:de.interés.)?a.plazo(?!s|.(?:de|fijo))|(?:taxas?|curva).a.termo|(?:tass[oi]|curva).a.termine|sven1?f|if.rt",
            "远期|遠期|フォワード|先渡|선도|\\bIF_\\d");

    private static final String REAL_WORDS =
            "rea(?:l|le|les|li|is)|r[ée]el(?:le)?s?|reële?|real(?:rente|ränt|zins|rendite)\\p{L}*|index(?:ed|é|és|iert\\p{L}*)|indexad[oa]s?|indicizzat[oi]|inflationsindex\\p{L}+|tips|d?fii";
    private static final String REAL_SIGNS = "実質|实际|實質|實際|物価連動|실질";
    private static final Pattern REAL = words(REAL_WORDS, REAL_SIGNS);
    private static final Pattern NOMINAL = words("nomin\\p{L}+|real.time|tiempo.real|temps.réel", "名目|名义|명목");

    private static final Pattern ASIDE = words(
            "(?<!z[eé]ro.)coupons?(?!.equiv|.z[eé]ro)|spreads?|inflation|break.?even|price|volume|change|premi\\p{L}+|flags?|status|factors?|"
                    + REAL_WORDS,
            REAL_SIGNS);

    /** Of a quote's last, open, high and low. */
    private static final Pattern LAST = Pattern.compile(
            "(?iu)value|yield|rate|close|close/last|price|(px_)?last( price)?|sen[ae]ste|sid?ste|sist|slut(kurs)?|luk(kekurs)?|stängning\\p{L}*|zuletzt|letzter"
                    + "|schluss(kurs)?|laatste|slot(koers)?|dernier|clôture|[úu]ltimo|cierre|fechamento|chiusura|終値|收[盘盤][价價]?|收市|종가");

    private CurveWords() {}

    /** Whole words, or signs of scripts that have no spaces. */
    private static Pattern words(String words, String signs) {
        return Pattern.compile("(?iu)(?<!\\p{L})(?:" + words + ")(?!\\p{L})|" + signs);
    }

    /** Words such as "price" and "real" count only in the curve's own name: a title may use them in passing. */
    static Curve.Kind kind(String words, boolean isName) {
        if (isName && isAside(words)) {
            return Curve.Kind.ASIDE;
        }
        boolean zero = ZERO.matcher(words).find();
        boolean par = PAR.matcher(words).find();
        if (FORWARD.matcher(words).find()) {
            return isName || !(zero || par) ? Curve.Kind.FORWARD : Curve.Kind.UNKNOWN;
        }
        return zero == par ? Curve.Kind.UNKNOWN : zero ? Curve.Kind.ZERO : Curve.Kind.PAR;
    }

    /** Whether a heading names something that stands beside yields, such as a coupon or a change. */
    static boolean isAside(String heading) {
        return ASIDE.matcher(heading).find();
    }

    /** Whether a title speaks of real yields and of no others. */
    static boolean isReal(String title) {
        return REAL.matcher(title).find() && !NOMINAL.matcher(title).find();
    }

    static boolean isLast(String heading) {
        return LAST.matcher(heading).matches();
    }
}
