/**
 * How one year's cost of one strategy under one model went from an earlier study to a later one.
 *
 * @param year in the later study
 * @param levels the earlier study's figures, and then those after each {@link Cause}; the last are the later study's
 */
public record CostChange(FittedModel model, String strategy, int year, LocalDate yearEnd, List<Cost> levels) {
    /** The expected cost and the absolute Cost-at-Risk, or a change in them. */
    public record Cost(double mean, double car) {
        Cost less(Cost other) {
            return new Cost(mean - other.mean, car - other.car);
        }
    }

    public Cost before() {
        return levels.get(0);
    }

    public Cost after() {
        return levels.get(levels.size() - 1);
    }

    public Cost from(Cause cause) {
        return levels.get(cause.ordinal() + 1).less(levels.get(cause.ordinal()));
    }

    public Cost total() {
        return after().less(before());
    }
}
