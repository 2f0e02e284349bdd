package waggle.levels.flight;

import static waggle.levels.flight.CodeDigits.count;
import static waggle.levels.flight.CodeDigits.require;
import static waggle.levels.flight.CodeDigits.word;

import java.util.ArrayList;
import java.util.List;
import waggle.levels.flight.FlightCodeException.Reason;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Launch;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;

/**
 * A replay and its level's fingerprint as one word, which docs/level-format.md specifies. Codes live on in people's
 * messages, so every version that was ever written must stay readable.
 */
public final class FlightCode {
    private static final String PREFIX = "W";
    private static final int VERSION = 1;

    /** No whole code is shorter than this. */
    private static final int MIN_LENGTH = 26;

    /** The divisor of a number that is written with 0, 1 or more decimal places. */
    private static final double[] DECIMAL_SCALES = {1, 10, 100, 1_000, 10_000};

    /** Stands in place of the decimal places when the 64 bits of a number follow. */
    private static final int RAW_BITS = 5;

    private FlightCode() {}

    /**
     * Returns the code of a valid replay. The replay's own fingerprint and score are ignored. The seed of a classic
     * board is kept if it is small enough, as all are that the game chooses.
     *
     * @param fingerprint the fingerprint of the level that the replay is flown on
     */
    public static String of(Replay replay, String fingerprint) {
        Launch launch = replay.launch();
        Long seed = replay.seed();
        StringBuilder code = new StringBuilder(PREFIX)
                .append(count(VERSION))
                .append(word(Long.parseLong(fingerprint.substring(0, 8), 16)))
                .append(word(Long.parseLong(fingerprint.substring(8), 16)))
                .append(count(seed == null || seed < 0 || seed >= CodeDigits.MAX_COUNT ? 0 : seed + 1))
                .append(count(launch.tick()))
                .append(number(launch.angle()))
                .append(number(launch.power()));
        long earliest = 0;
        for (SteeringChange change : replay.steer()) {
            if (change.tick() < earliest || Math.abs(change.direction()) > 1) {
                throw new IllegalArgumentException("the steering at tick " + change.tick() + " is not valid");
            }
            code.append(count(3 * (change.tick() - earliest) + change.direction() + 1));
            earliest = change.tick() + 1L;
        }
        return code + checksum(code.toString());
    }

    /** Returns the replay in a code. It has the fingerprint of its level, and no score. */
    public static Replay read(String code) throws FlightCodeException {
        require(code.startsWith(PREFIX) && code.length() > CodeDigits.WORD_LENGTH);
        String content = code.substring(0, code.length() - CodeDigits.WORD_LENGTH);
        // Every version ends with this checksum, so damage is never mistaken for a newer version.
        require(code.endsWith(checksum(content)));
        CodeDigits digits = new CodeDigits(content.substring(PREFIX.length()));
        long version = digits.readCount();
        if (version > VERSION) {
            throw new FlightCodeException(Reason.NEWER_VERSION);
        }
        require(version == VERSION);
        String fingerprint = hex(digits.readWord()) + hex(digits.readWord());
        long seed = digits.readCount() - 1;
        long tick = digits.readCount();
        double angle = readNumber(digits);
        double power = readNumber(digits);
        require(tick <= Integer.MAX_VALUE && Math.abs(angle) <= FormatLimits.ANGLE && power >= 0 && power <= 1);
        Replay replay = new Replay(
                Launch.of((int) tick, angle, power), readSteering(digits), fingerprint, null, JsonExtras.NONE);
        return seed < 0 ? replay : replay.withSeed(seed);
    }

    /** Returns the replay in a code, and refuses one that was not flown on the level with this fingerprint. */
    public static Replay read(String code, String fingerprint) throws FlightCodeException {
        Replay replay = read(code);
        if (!replay.fingerprint().equals(fingerprint)) {
            throw new FlightCodeException(Reason.OTHER_LEVEL);
        }
        return replay;
    }

    /** Whether a word was probably meant as a code, even if it has lost its end or its start is damaged. */
    static boolean resembles(String word) {
        boolean onlyDigits = true;
        for (int i = 0; i < word.length(); i++) {
            char character = word.charAt(i);
            if (!isCodeCharacter(character)) {
                return false;
            }
            onlyDigits &= CodeDigits.isDigit(character);
        }
        return hasPrefix(word) || (onlyDigits && word.length() >= MIN_LENGTH);
    }

    /** Whether a word starts as the codes of versions 1 to 9 do. */
    private static boolean hasPrefix(String word) {
        return word.startsWith(PREFIX) && word.length() > 1 && word.charAt(1) >= '1' && word.charAt(1) <= '9';
    }

    /** A later version may use {@code -} and {@code _}. */
    static boolean isCodeCharacter(char character) {
        return CodeDigits.isDigit(character) || character == '-' || character == '_';
    }

    private static List<SteeringChange> readSteering(CodeDigits digits) throws FlightCodeException {
        List<SteeringChange> steering = new ArrayList<>();
        long earliest = 0;
        while (digits.hasMore()) {
            long change = digits.readCount();
            long tick = earliest + change / 3;
            require(tick <= Integer.MAX_VALUE);
            steering.add(new SteeringChange((int) tick, (int) (change % 3) - 1));
            earliest = tick + 1;
        }
        return steering;
    }

    /** Writes a number as a short decimal if that gives back the very same bits, and otherwise as its bits. */
    private static String number(double value) {
        long bits = Double.doubleToLongBits(value);
        for (int places = 0; places < DECIMAL_SCALES.length; places++) {
            long size = (long) (Math.abs(value) * DECIMAL_SCALES[places] + 0.5);
            long signed = 2 * size + (bits < 0 ? 1 : 0);
            if (Double.doubleToLongBits(decimal(signed, places)) == bits) {
                return count(places) + count(signed);
            }
        }
        return count(RAW_BITS) + word(bits >>> 32) + word(bits);
    }

    private static double readNumber(CodeDigits digits) throws FlightCodeException {
        long places = digits.readCount();
        require(places <= RAW_BITS);
        return places == RAW_BITS
                ? Double.longBitsToDouble((digits.readWord() << 32) | digits.readWord())
                : decimal(digits.readCount(), (int) places);
    }

    /** The lowest bit of {@code signed} is the sign, so that -0.0 can be written too. */
    private static double decimal(long signed, int places) {
        double size = (double) (signed >> 1) / DECIMAL_SCALES[places];
        return (signed & 1) == 0 ? size : -size;
    }

    private static String hex(long word) {
        return Long.toString(word | (1L << 32), 16).substring(1);
    }

    /** The CRC-32 of the text. It is computed here because the web player has no {@code java.util.zip}. */
    public static String checksum(String text) {
        int crc = -1;
        for (int i = 0; i < text.length(); i++) {
            crc ^= text.charAt(i);
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc >>> 1) ^ ((crc & 1) == 0 ? 0 : 0xedb88320);
            }
        }
        return word(~crc);
    }
}
