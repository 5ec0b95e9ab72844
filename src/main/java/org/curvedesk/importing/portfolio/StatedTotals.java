package org.curvedesk.importing.portfolio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.words.Names;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.instrument.InstrumentType;

/** Tells totals from securities, by their words and by their sums. */
final class StatedTotals {
    private static final Pattern WORD = Plain.words(
            "(sub ?|grand )?tota(ls?|le|les|ux|al|lt)|sous total|subtotaal|sum|suma|(zwischen|gesamt)?summe|(ins)?gesamt\\w*|zusammen|i alt|ialt|samlet");
    private static final Pattern WEAK_WORD =
            Plain.words("all|alle|overall|portfolio|ensemble|tous|tutti|todos|average|mean");
    private static final Pattern FILLER =
            Plain.words("of|the|debt|outstanding|securities|positions|marketable|weighted|general|generale");
    private static final Pattern PART =
            Plain.words("of which|memo\\w*|davon|darunter|dont|heraf|waarvan|di cui|de (los|las) cuales");
    private static final Pattern MATURED = Plain.words("matured");
    private static final Pattern NO_DATE =
            Plain.words("various|undated|perpetual|on demand|diverse?s?|verschiedene|varie|varios");
    private static final Pattern SENTENCE = Pattern.compile(
            "(?:[=:]|\\p{Sc}|\\b[A-Z]{3}|(?i:total|outstanding|gesamt|summe|i alt|totaal|totale)) ?(\\d[\\d.,' ]*\\d)(?![\\d%/-]| %)([^\\d]*)$");

    /** Days within which a row's date is the mean of those above it. */
    private static final int MEAN_DAYS = 45;

    /** A row and its amounts: as written, and with any uplift. NaN if it has none. */
    record Sum(ListEntry entry, double face, double whole) {}

    /** A total, and the rows that add up to it; none if no rows do. */
    record Stated(Sum sum, List<ListEntry> rows) {}

    final List<ListEntry> securities = new ArrayList<>();
    final List<Stated> stated = new ArrayList<>();

    /** Amounts that the file's totals may hold, but that cannot be positions. */
    final List<Sum> leftOut = new ArrayList<>();

    private final Figures figures;
    private final RowAccount account;
    private final List<Sum> counted = new ArrayList<>();

    /** Where in {@link #counted} a total may begin. */
    private final NavigableSet<Integer> starts = new TreeSet<>(List.of(0));

    private final double unitOfRounding;

    /** The label of the last subtotal that closed its rows, and so is no title for the next. */
    private String closing = "";

    StatedTotals(List<ListEntry> entries, Figures figures, RowAccount account) {
        this.figures = figures;
        this.account = account;
        List<Sum> sums = entries.stream().map(this::sum).toList();
        unitOfRounding =
                sums.stream().mapToDouble(sum -> lastDigit(sum.face)).min().orElse(1);
        for (int i = 0; i < sums.size(); i++) {
            sort(sums.get(i), sums.subList(i + 1, sums.size()));
        }
    }

    static boolean isLabelled(ListEntry entry) {
        return WORD.matcher(Plain.of(entry.label())).find();
    }

    /** An "of which" row. */
    static boolean isPart(ListEntry entry) {
        return PART.matcher(Plain.of(entry.label())).lookingAt();
    }

    /** The figure of "Total outstanding = £2,647.64 billion", and the words after it. */
    static Optional<MatchResult> inSentence(String text) {
        String undated = Plain.cut(text);
        for (Cell date : Names.dates(text)) {
            undated = undated.replace(date.text(), "");
        }
        return text.matches("(?i).*\\b(number|count|pages?)\\b.*")
                ? Optional.empty()
                : SENTENCE.matcher(undated).results().findFirst();
    }

    private Sum sum(ListEntry entry) {
        double face = figures.number(entry.amount());
        double indexed = figures.number(entry.cell(PortfolioField.INDEXED_AMOUNT));
        double uplift = figures.number(entry.cell(PortfolioField.UPLIFT));
        return new Sum(entry, face, indexed > 0 ? indexed : Double.isNaN(uplift) ? face : face + uplift);
    }

    private void sort(Sum sum, List<Sum> below) {
        ListEntry entry = sum.entry;
        if (entry.opens()) {
            starts.add(counted.size());
        }
        String label = Plain.of(entry.label());
        boolean undated = !entry.dated();
        if (undated
                && sum.face > 0
                && (MATURED.matcher(label).find()
                        || (!isLabelled(entry)
                                && NO_DATE.matcher(Plain.of(entry.maturity().text()))
                                        .find()))) {
            account.put(entry, RowUse.Use.LEFT_OUT, MATURED.matcher(label).find() ? "matured" : "no maturity date");
            leftOut.add(sum);
            counted.add(sum);
            return;
        }
        if (undated && isPart(entry)) {
            account.put(entry, RowUse.Use.TEXT, "a part of another row");
            return;
        }
        List<Sum> parts = ColumnContents.isIsin(entry.id()) || Double.isNaN(sum.face) ? List.of() : parts(sum, below);
        if (undated ? isUndatedTotal(sum, parts) : isDatedTotal(sum, parts, label)) {
            account.put(
                    entry,
                    RowUse.Use.TOTAL,
                    parts.isEmpty()
                            ? "a total that no run of rows adds up to"
                            : "the sum of " + Words.count(parts.size(), "row"));
            if (!Double.isNaN(sum.face)) {
                stated.add(new Stated(sum, parts.stream().map(Sum::entry).toList()));
            }
            starts.add(counted.size());
            entitle(parts, entry.label());
            closing = !parts.isEmpty() && parts.stream().noneMatch(below::contains) && !isLabelled(entry)
                    ? entry.label()
                    : "";
            return;
        }
        if (below.isEmpty() && parts.size() > 2 && parts.size() == counted.size()) {
            account.warnings.add(
                    "The last row, " + entry.rowName()
                            + ", is read as a position, though it equals the sum of those above. Remove it if it is their total.");
        }
        securities.add(entry.title().equals(closing) ? entry.titled("") : entry);
        if (!Double.isNaN(sum.face)) {
            counted.add(sum);
        }
    }

    /** "Total bills" gives its type to rows that have no title. */
    private void entitle(List<Sum> parts, String label) {
        if (TypeWords.inText(label).filter(type -> type != InstrumentType.FIXED).isPresent()) {
            Set<ListEntry> rows = parts.stream().map(Sum::entry).collect(Collectors.toSet());
            securities.replaceAll(each -> rows.contains(each) && each.title().isEmpty() ? each.titled(label) : each);
        }
    }

    private boolean isUndatedTotal(Sum sum, List<Sum> parts) {
        ListEntry entry = sum.entry;
        if (isLabelled(entry)) {
            // "Total Energy bond" with a coupon has lost its date.
            return !parts.isEmpty()
                    || entry.cell(PortfolioField.COUPON).isMissing()
                    || isOnlyTotal(Plain.of(entry.label()));
        }
        if (!entry.cell(PortfolioField.ISSUE_DATE).isMissing()
                || (!entry.maturity().isMissing() && !Numbers.isNumber(entry.maturity()))) {
            return false;
        }
        boolean bare = entry.cell(PortfolioField.COUPON).isMissing()
                && Names.coupon(entry.name()).isEmpty();
        boolean nameless = entry.label().isEmpty();
        boolean worded = nameless
                || TypeWords.inText(entry.label()).isPresent()
                || WEAK_WORD.matcher(Plain.of(entry.label())).find();
        return switch (parts.size()) {
            case 0 -> bare && nameless;
            case 1 -> bare && worded;
            default -> bare || nameless || isOnlyTotal(Plain.of(entry.label())) || hasMeanCoupon(sum, parts);
        };
    }

    /** A total may carry a mean coupon and date, and a security may be called "Total" or equal a sum by chance. */
    private boolean isDatedTotal(Sum sum, List<Sum> parts, String label) {
        if (isOnlyTotal(label) && (WORD.matcher(label).find() || !parts.isEmpty())) {
            return true;
        }
        if (parts.size() < 2) {
            return false;
        }
        boolean nameless = label.isEmpty()
                && sum.entry.id().isEmpty()
                && parts.stream().noneMatch(part -> part.entry.id().isEmpty());
        boolean worded = WORD.matcher(label).find() || WEAK_WORD.matcher(label).find();
        double day = day(sum);
        boolean within = parts.stream().anyMatch(part -> day(part) >= day);
        boolean meanDate = Math.abs(mean(parts, this::day) - day) <= MEAN_DAYS
                && parts.stream().anyMatch(part -> day(part) > day + MEAN_DAYS);
        // Real coupons come in eighths or tenths, and a mean seldom does.
        boolean odd = DoubleStream.of(8, 10)
                .map(steps -> steps * coupon(sum))
                .allMatch(steps -> Math.abs(steps - Math.rint(steps)) > 1e-6);
        return nameless || (worded && within) || (hasMeanCoupon(sum, parts) && (worded || meanDate || odd));
    }

    private static boolean hasMeanCoupon(Sum sum, List<Sum> parts) {
        List<Sum> paying =
                parts.stream().filter(part -> !Double.isNaN(coupon(part))).toList();
        return Math.abs(mean(paying, StatedTotals::coupon) - coupon(sum)) < 0.006
                && paying.stream().anyMatch(part -> coupon(part) > coupon(sum));
    }

    private static boolean isOnlyTotal(String label) {
        String rest = WEAK_WORD.matcher(WORD.matcher(label).replaceAll("")).replaceAll("");
        String others =
                FILLER.matcher(rest).replaceAll("").replaceAll(" +", " ").strip();
        return !rest.equals(label) && (others.isEmpty() || (!others.matches(".*\\d.*") && TypeWords.namesDebt(others)));
    }

    private double day(Sum sum) {
        return figures.date(sum.entry.maturity(), 2099)
                .map(date -> (double) date.toEpochDay())
                .orElse(Double.NaN);
    }

    private static double coupon(Sum sum) {
        return Names.rate(sum.entry.cell(PortfolioField.COUPON));
    }

    private static double mean(List<Sum> parts, ToDoubleFunction<Sum> value) {
        return parts.stream()
                        .mapToDouble(part -> part.face * value.applyAsDouble(part))
                        .sum()
                / parts.stream().mapToDouble(Sum::face).sum();
    }

    /** The rows that add up to it: a run that ends above it, those of its type, or a run that begins below it. */
    private List<Sum> parts(Sum total, List<Sum> below) {
        Stream<List<Sum>> runs = starts.descendingSet().stream().map(start -> counted.subList(start, counted.size()));
        if (!total.entry.dated()) {
            Optional<InstrumentType> type = TypeWords.inText(total.entry.label());
            List<Sum> ofType = counted.stream()
                    .filter(sum -> type.isPresent()
                            && type.equals(TypeWords.inText(sum.entry.label() + " " + sum.entry.title())))
                    .toList();
            List<Sum> next = IntStream.range(0, below.size())
                    .takeWhile(i -> below.get(i).entry.dated()
                            && (i == 0 || !below.get(i).entry.opens()))
                    .mapToObj(below::get)
                    .toList();
            List<Sum> all = Stream.concat(counted.stream(), below.stream().filter(sum -> sum.entry.dated()))
                    .toList();
            runs = Stream.concat(runs, Stream.of(ofType, next, all));
        }
        return runs.filter(run -> !run.isEmpty()
                        && (agree(
                                        total.face,
                                        run.stream().mapToDouble(Sum::face).sum(),
                                        run.size())
                                || agree(
                                        total.whole,
                                        run.stream().mapToDouble(Sum::whole).sum(),
                                        run.size())))
                .findFirst()
                .map(List::copyOf)
                .orElse(List.of());
    }

    /** Whether a stated total is this sum of rounded rows. */
    boolean agree(double total, double sum, int rows) {
        double rounding = (lastDigit(total) + Math.sqrt(rows) * unitOfRounding) / 2;
        return Math.abs(total - sum) <= Math.max(1e-6 * Math.abs(total), Math.min(rounding, 0.002 * Math.abs(total)));
    }

    private static double lastDigit(double amount) {
        return Double.isFinite(amount)
                ? Math.pow(
                        10,
                        -Math.max(
                                0,
                                BigDecimal.valueOf(amount).stripTrailingZeros().scale()))
                : 1;
    }
}
