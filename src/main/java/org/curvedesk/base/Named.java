package org.curvedesk.base;

/** Something that tables name and charts colour, such as a model. */
public interface Named {
    /** For programs. */
    String id();

    /** For people. */
    String label();

    /** Its place in the palette. */
    int colour();
}
