package org.curvedesk.base;

/** The program's name and version. */
public final class Release {
    private Release() {}

    /** "CurveDesk 1.2.3"; outside the jar there is no version. */
    public static String name() {
        String version = Release.class.getPackage().getImplementationVersion();
        return version == null ? "CurveDesk" : "CurveDesk " + version;
    }
}
