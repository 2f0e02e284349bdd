package waggle.levels.flight;

import waggle.levels.flight.FlightCodeException.Reason;

/** Writes and reads the two kinds of whole number that a {@link FlightCode} is made of. */
final class CodeDigits {
    /** The number of digits that hold 32 bits. */
    static final int WORD_LENGTH = 6;

    /** The largest count, which has seven digits. */
    static final long MAX_COUNT = 27_512_614_110L;

    /** There is no {@code -} or {@code _}, because messengers turn those into dashes and italics. */
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    private static final int BASE = 62;

    /** A count is in base 31. This is added to each of its digits but the last. */
    private static final int CONTINUED = 31;

    private static final int MAX_COUNT_LENGTH = 7;

    private final String text;
    private int position;

    CodeDigits(String text) {
        this.text = text;
    }

    static boolean isDigit(int character) {
        return DIGITS.indexOf(character) >= 0;
    }

    /** Writes the low 32 bits of a value as six digits. */
    static String word(long value) {
        char[] digits = new char[WORD_LENGTH];
        long rest = value & 0xffffffffL;
        for (int i = WORD_LENGTH - 1; i >= 0; i--) {
            digits[i] = DIGITS.charAt((int) (rest % BASE));
            rest /= BASE;
        }
        return new String(digits);
    }

    /** Writes a value from 0 up, with as few digits as it needs. */
    static String count(long value) {
        StringBuilder digits = new StringBuilder().append(DIGITS.charAt((int) (value % CONTINUED)));
        for (long rest = value / CONTINUED; rest > 0; rest /= CONTINUED) {
            digits.insert(0, DIGITS.charAt(CONTINUED + (int) (rest % CONTINUED)));
        }
        return digits.toString();
    }

    static void require(boolean valid) throws FlightCodeException {
        if (!valid) {
            throw new FlightCodeException(Reason.DAMAGED);
        }
    }

    boolean hasMore() {
        return position < text.length();
    }

    long readWord() throws FlightCodeException {
        long value = 0;
        for (int i = 0; i < WORD_LENGTH; i++) {
            value = value * BASE + readDigit();
        }
        require(value <= 0xffffffffL);
        return value;
    }

    long readCount() throws FlightCodeException {
        long value = 0;
        for (int i = 0; i < MAX_COUNT_LENGTH; i++) {
            int digit = readDigit();
            value = value * CONTINUED + digit % CONTINUED;
            if (digit < CONTINUED) {
                return value;
            }
        }
        throw new FlightCodeException(Reason.DAMAGED);
    }

    private int readDigit() throws FlightCodeException {
        int digit = hasMore() ? DIGITS.indexOf(text.charAt(position++)) : -1;
        require(digit >= 0);
        return digit;
    }
}
