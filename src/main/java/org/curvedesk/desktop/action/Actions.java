package org.curvedesk.desktop.action;

/** What the user can do with files. */
public record Actions(OpenActions open, SaveActions save, StudyActions study) {}
