package org.curvedesk.importing.portfolio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.curvedesk.base.Words;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.instrument.InstrumentType;

/** The words by which offices name their kinds of debt. */
final class TypeWords {
    private static final String FIXED =
            "fixed|bullet|conventional|nominal|nominale|nominel\\w*|straight|staende( lan)?|fast\\w*"
                    + "|fest\\w*|fixe|vast\\w*|fisso|fij[oa]|zero|nullkupon\\w*|discount";
    private static final String BOND =
            "bonds?|notes?|gilts?|stocks?|debentures?|strips?|\\w*anleihen?|\\w*obligation\\w*|bunds?|bobls?"
                    + "|schatz|bundesschatzanweisung(en)?|oats?|btans?|olos?|dsls?|dgbs?|jgbs?|\\w*obligaties?|staatslening(en)?"
                    + "|btps?|ctz|obbligazion[ei]|poliennali|bonos?|obligacion(es)?";
    private static final String FILLER =
            "treasury|government|sovereign|state|federal|green|domestic|benchmark|plain|vanilla|rate"
                    + "|coupon|interest|t|us|uk|\\d+y?|years?|short|medium|long|term|taux|a|tasso|tipo|rente|de|del|du|d|etat|estado"
                    + "|tresor|tesoro|buoni|assimilables?|grune|vertes?|verdes?|gronne|groene|verzinslich";
    private static final Pattern ALL_FIXED = Pattern.compile("((" + FIXED + "|" + BOND + "|" + FILLER + ")( |$))+");
    private static final Pattern SAYS_FIXED = Plain.words(FIXED);
    private static final Pattern SAYS_BOND = Plain.words(FIXED + "|" + BOND);
    private static final Pattern SAYS_LOAN =
            Plain.words("loans?|\\w*darlehen|kredite?|emprunts?|prets?|\\w*lan|lening(en)?|prestit[oi]|prestamos?");

    /** Terms that no type here has, and which a bond with a fixed coupon would misstate. */
    private static final Pattern ODD =
            Plain.words("perpetual|undated|convertible|callable|step ?up|amorti[sz]\\w+|sinking|swaps?|structured");

    private static final Pattern DENIED = Pattern.compile(
            "\\b(excl\\w*|except|without|ohne|hors|uden|ekskl|esclus[oi]|sin|incl\\w*|inkl\\w*)\\b.*|\\b(non|not|nicht|ikke|niet) \\w+( linked)?");
    private static final Pattern AND = Pattern.compile("(?i) (and|und|et|og|en|y|e) |[&;]");

    /** In the order of trial. */
    private static final List<Map.Entry<InstrumentType, Pattern>> SPECIAL = List.of(
            Map.entry(InstrumentType.RECEIVER_SWAP, Plain.words("^receiver$|receiver swaps?|receive fixed")),
            Map.entry(InstrumentType.PAYER_SWAP, Plain.words("^payer$|payer swaps?|pay fixed")),
            Map.entry(InstrumentType.CALLABLE_MORTGAGE, Plain.words("callable (mortgage|annuity)|konverterbar")),
            Map.entry(
                    InstrumentType.INDEX_LINKED,
                    Plain.words(
                            "(index|inflation|cpi|rpi) ?(linked|indexed|protected)|indexed|inflation\\w*|inflatie\\w*|linkers?|tips"
                                    + "|ilbs?|^il$|real return|realrant\\w*|indexiert\\w*|indexee?s?|oat ?e?i|btp ?e?i|btp italia|dgbi|dbri|ukti"
                                    + "|indeks\\w*|geindexeerde?|indicizzat[oiae]|indexad[oa]s?|inflacion|inflazione")),
            Map.entry(
                    InstrumentType.FLOATING,
                    Plain.words(
                            "floating|float|floaters?|frns?|variables?|variab[ei]l\\w*|variabel\\w*|flottante?s?|flotantes?"
                                    + "|cct ?(eu)?|euribor|sofr|sonia|libor|cibor")),
            Map.entry(
                    InstrumentType.BILL,
                    Plain.words(
                            "(t|treasury|bu)?bills?|cmbs?|commercial paper|skatkammerbevis(er)?|unverzinsliche\\w*|btfs?"
                                    + "|bons? du tresor|dtcs?|treasury certificates?|schatkist(papier|certifica\\w+)|bots?|buoni ordinari"
                                    + "|letras?|statsskuldvax\\w+|statskasseveks\\w+")),
            Map.entry(
                    InstrumentType.SERIAL,
                    Plain.words("serial|serielan|ratendarlehen|equal (principal|instal?lments)")),
            Map.entry(
                    InstrumentType.ANNUITY, Plain.words("annuity|annuities|annuitet\\w*|annuitat\\w*|annuiteit\\w*")));

    private TypeWords() {}

    /** The type that a cell of a type column names. It is a fixed bond only if every word of it is known. */
    static Optional<InstrumentType> ofCell(String text) {
        String plain = DENIED.matcher(Plain.of(text)).replaceAll("").strip();
        boolean fixed =
                ALL_FIXED.matcher(plain).matches() && SAYS_BOND.matcher(plain).find();
        return special(plain)
                .filter(type -> type.isSwap() || !plain.contains("swap"))
                .or(() -> fixed ? Optional.of(InstrumentType.FIXED) : Optional.empty());
    }

    /** The type that a title or a name mentions; none if it lists several. */
    static Optional<InstrumentType> inText(String text) {
        List<InstrumentType> types = mentioned(text);
        return types.size() == 1 ? Optional.of(types.get(0)) : Optional.empty();
    }

    static List<InstrumentType> mentioned(String text) {
        return AND.splitAsStream(Plain.cut(text))
                .map(part -> DENIED.matcher(Plain.of(part)).replaceAll("").strip())
                .flatMap(part -> special(part).or(() -> ordinary(part)).stream())
                .distinct()
                .toList();
    }

    /** Whether it says more than "bond", which a name or a title may still narrow. */
    static boolean saysFixed(String text) {
        return SAYS_FIXED.matcher(Plain.of(text)).find();
    }

    static boolean isOdd(String text) {
        return ODD.matcher(Plain.of(text)).find();
    }

    /** Whether a text of plain words holds nothing but names of debt. */
    static boolean namesDebt(String plain) {
        return ofCell(plain).isPresent()
                || ALL_FIXED
                        .matcher(SAYS_LOAN.matcher(plain).replaceAll("bond"))
                        .matches();
    }

    static OpenQuestion unknown(String word) {
        return new OpenQuestion(
                "the type " + Plain.quoted(word) + " is unknown; the types are "
                        + Words.list(
                                InstrumentType.listed().stream().map(Words::of).toList()),
                OpenQuestion.Kind.TYPE,
                Plain.tidy(word));
    }

    private static Optional<InstrumentType> ordinary(String plain) {
        boolean debt =
                SAYS_BOND.matcher(plain).find() || SAYS_LOAN.matcher(plain).find();
        return debt && !ODD.matcher(plain).find() ? Optional.of(InstrumentType.FIXED) : Optional.empty();
    }

    private static Optional<InstrumentType> special(String plain) {
        return SPECIAL.stream()
                .filter(entry -> entry.getValue().matcher(plain).find())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
