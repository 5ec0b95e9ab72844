package org.curvedesk.present;

/**
 * The words that go with an exhibit.
 *
 * @param name for {@code --table} and for file names
 * @param help one or two sentences on how to read it
 */
public record Caption(String name, String title, String help) {}
