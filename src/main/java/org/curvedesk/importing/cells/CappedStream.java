package org.curvedesk.importing.cells;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import org.curvedesk.base.InputException;

/** A stream that refuses to give more than so many bytes since it was last {@link #renew renewed}. */
final class CappedStream extends FilterInputStream {
    private final long cap;
    private final Supplier<InputException> refusal;
    private long given;

    CappedStream(InputStream in, long cap, Supplier<InputException> refusal) {
        super(in);
        this.cap = cap;
        this.refusal = refusal;
    }

    void renew() {
        given = 0;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        count(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count(Math.max(0, read));
        return read;
    }

    private void count(int bytes) {
        given += bytes;
        if (given > cap) {
            throw refusal.get();
        }
    }
}
