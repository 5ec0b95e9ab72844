package org.curvedesk.study;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** One of a study's {@link Settings}: its name in the saved file, its type and its usual value. */
public abstract class Setting<T> extends TypeReference<T> {
    /** Those that a study's file holds, in the order of their declaration. */
    static final List<Setting<?>> SAVED = new CopyOnWriteArrayList<>();

    final String name;
    private final T usual;
    private final Role role;

    /** What is lost with it. */
    public enum Role {
        /** An input or an assumption: changing it leaves the study unsaved. */
        WORK,
        /** What the panes look at. */
        VIEW,
        /** It is not saved: the pointer's place, or what only a command can ask for. */
        PASSING
    }

    Setting(String name, Role role, T usual) {
        this.name = name;
        this.role = role;
        this.usual = usual;
        if (role != Role.PASSING) {
            SAVED.add(this);
        }
    }

    public static <T> Setting<T> passing(T usual) {
        return new Setting<>("", Role.PASSING, usual) {};
    }

    public T usual() {
        return usual;
    }

    public Role role() {
        return role;
    }
}
