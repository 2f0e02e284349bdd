package waggle.tooling.media.svg;

/** Counts one kind of work against a limit. A count, unlike a time, gives the same result on every machine. */
final class SvgBudget {
    private final double limit;
    private final String cause;
    private double spent;

    SvgBudget(double limit, String cause) {
        this.limit = limit;
        this.cause = cause;
    }

    /** @throws SvgLimitException once the total is over the limit */
    void spend(double amount) {
        spent += amount > 0 ? amount : 0;
        if (spent > limit) {
            throw new SvgLimitException(cause);
        }
    }

    double spent() {
        return spent;
    }
}
