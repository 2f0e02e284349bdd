package waggle.levels.flight;

/** A flight code that cannot be flown. The message is for the player, in full sentences. */
public final class FlightCodeException extends Exception {
    private static final long serialVersionUID = 1;

    /** Why a code is refused. */
    public enum Reason {
        DAMAGED("This flight code was cut short or changed on the way. Ask for it again."),
        NEWER_VERSION("This flight code is from a newer version of Waggle, which you need to fly it."),
        OTHER_LEVEL("This flight was flown on another level, or on another version of this one.");

        private final String message;

        Reason(String message) {
            this.message = message;
        }
    }

    private final Reason reason;

    FlightCodeException(Reason reason) {
        super(reason.message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.message;
    }
}
