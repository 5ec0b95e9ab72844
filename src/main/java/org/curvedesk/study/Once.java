package org.curvedesk.study;

import java.util.Optional;
import java.util.function.Supplier;
import org.curvedesk.base.InputException;
import org.jspecify.annotations.Nullable;

/** Work that is done when its result is first asked for. A refusal is remembered too. For one thread. */
public final class Once<T> implements Supplier<T> {
    private final Supplier<T> work;
    private Optional<T> result = Optional.empty();
    private @Nullable InputException refusal;

    public Once(Supplier<T> work) {
        this.work = work;
    }

    @Override
    public T get() {
        if (refusal != null) {
            throw refusal;
        }
        try {
            result = Optional.of(result.orElseGet(work));
        } catch (InputException e) {
            refusal = e;
            throw e;
        }
        return result.orElseThrow();
    }

    /** The result, if someone has asked for it. */
    public Optional<T> ifDone() {
        return result;
    }
}
