package org.curvedesk.debt.measure;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** An amount for each {@link Account}, in one month or year. */
public final class Accounts {
    private final double[] amounts;

    public Accounts(ToDoubleFunction<Account> amount) {
        amounts = Arrays.stream(Account.values()).mapToDouble(amount).toArray();
    }

    @SuppressWarnings("EnumOrdinal") // the index never leaves this class
    public double of(Account account) {
        return amounts[account.ordinal()];
    }
}
