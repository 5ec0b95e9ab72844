package org.curvedesk.importing.cells;

import java.text.DateFormatSymbols;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names of months and weekdays in the languages of Western Europe, from the JDK's locale data. */
public final class CalendarWords {
    private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("sept", 9, "mrz", 3));
    private static final Set<String> FILLERS = new HashSet<>(Set.of("de", "of", "den", "er"));

    static {
        for (String language : List.of("en", "da", "de", "fr", "es", "it", "nl", "sv", "nb", "pt")) {
            DateFormatSymbols names = DateFormatSymbols.getInstance(Locale.forLanguageTag(language));
            for (int month = 0; month < 12; month++) {
                MONTHS.putIfAbsent(key(names.getMonths()[month]), month + 1);
                MONTHS.putIfAbsent(key(names.getShortMonths()[month]), month + 1);
            }
            Stream.of(names.getWeekdays(), names.getShortWeekdays())
                    .flatMap(Arrays::stream)
                    .map(CalendarWords::key)
                    .forEach(FILLERS::add);
        }
    }

    private CalendarWords() {}

    /** 1 to 12, or null. */
    public static @Nullable Integer month(String word) {
        return MONTHS.get(key(word));
    }

    /** A weekday or a small word that may stand in a date. */
    static boolean isFiller(String word) {
        return FILLERS.contains(key(word));
    }

    private static String key(String word) {
        return word.toLowerCase(Locale.ROOT).replace(".", "");
    }
}
