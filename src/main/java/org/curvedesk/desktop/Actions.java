package org.curvedesk.desktop;

/** What the user can do with files. */
record Actions(OpenActions open, SaveActions save, StudyActions study) {}
