package org.curvedesk.chart;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words that go with an exhibit.
 *
 * @param name for {@code --table} and for file names
 * @param help one or two sentences on how to read it
 */
public record Caption(String name, String title, String help) {
    private static final Pattern OF_THE_WINDOW = Pattern.compile("(?i)\\b(click|press|drag|point at|cursor|slider)\\b");

    /** The help without its sentences on how to work the window. */
    public String printedHelp() {
        return Stream.of(help.split("(?<=\\.) (?=\\p{Lu})"))
                .filter(OF_THE_WINDOW.asPredicate().negate())
                .collect(Collectors.joining(" "));
    }
}
