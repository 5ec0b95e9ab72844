package org.curvedesk.study;

import com.fasterxml.jackson.core.type.TypeReference;

/** One of a study's {@link Settings}: its name in the saved file, its type and its usual value. */
public abstract class Setting<T> extends TypeReference<T> {
    final String name;
    private final T usual;
    private final Role role;

    /** What is lost with it. */
    public enum Role {
        /** An input or an assumption: changing it leaves the study unsaved. */
        WORK,
        /** What the panes look at. */
        VIEW
    }

    Setting(String name, Role role, T usual) {
        this.name = name;
        this.role = role;
        this.usual = usual;
    }

    public T usual() {
        return usual;
    }

    public Role role() {
        return role;
    }
}
