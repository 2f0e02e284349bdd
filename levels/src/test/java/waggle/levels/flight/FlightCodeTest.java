package waggle.levels.flight;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import waggle.levels.flight.FlightCodeException.Reason;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Launch;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;

class FlightCodeTest {
    static final String SAMPLE = "W101I5qx2WJQMB00001AgLXQ0iq66x";

    private static final String FINGERPRINT = "0123456789abcdef";
    private static final int LONGEST_FLIGHT = FormatLimits.SECONDS * Flight.TICKS_PER_SECOND;

    private final Random random = new Random(21);

    /** People have sent codes like these, so they must never change. */
    @Test
    void codesOfVersion1AreFrozen() throws FlightCodeException {
        assertCode(SAMPLE, replay(FINGERPRINT, Launch.of(0, 0, 0.5), 120, 1, 150, 0));
        assertCode("W1000000000000000000436HoL", replay("0000000000000000", Launch.of(0, 0, 0)));
        assertCode(
                "W14gfFC32LKcb20iS1XmK3XWL00ccsG01ci7D",
                replay("ffffffff80000000", Launch.of(431, -123.4, 0.987), 0, -1, 1, -1, 71_999, 1));
        assertCode(
                "W100r4Qw0000010XiVezh153VoCTV1Yt54151ASzVT0w8FREcdVyya531r7ah",
                replay("00c0ffee00000001", Launch.of(Integer.MAX_VALUE, -1.0 / 3, 0.1 + 0.2), Integer.MAX_VALUE, 1));
    }

    @Test
    void aClassicBoardsSeedTravelsWithItsFlightUnlessItIsTooLarge() throws FlightCodeException {
        Replay flight = replay(FINGERPRINT, Launch.of(0, 0, 0));
        assertCode("W101I5qx2WJQMBqzhyU000002NAO04", flight.withSeed(20_300_131));
        for (long seed : new long[] {0, CodeDigits.MAX_COUNT - 1, CodeDigits.MAX_COUNT, -1, Long.MAX_VALUE}) {
            assertThat(FlightCode.read(FlightCode.of(flight.withSeed(seed), FINGERPRINT)))
                    .isEqualTo(seed >= 0 && seed < CodeDigits.MAX_COUNT ? flight.withSeed(seed) : flight);
        }
    }

    @Test
    void anyValidReplayComesBackInEveryBit() throws FlightCodeException {
        for (int i = 0; i < 5_000; i++) {
            Replay replay = randomReplay(random.nextInt(40), i % 2 == 0 ? 2_000 : Integer.MAX_VALUE);
            String code = FlightCode.of(replay, replay.fingerprint());
            assertThat(code).matches("W1[0-9A-Za-z]+");
            assertThat(FlightCode.read(code)).isEqualTo(replay);
        }
    }

    @Test
    void sixtyChangesOfSteeringTakeUnder250Characters() {
        // The most digits go to five gaps that just need four each, when every other gap just needs three.
        int[] steering = new int[120];
        for (int i = 0, tick = 0; i < 60; i++) {
            tick += i < 5 ? 9_931 : 322;
            steering[2 * i] = tick;
            steering[2 * i + 1] = 1;
        }
        assertThat(steering[118]).isBetween(LONGEST_FLIGHT - 9_600, LONGEST_FLIGHT);
        Replay longest = replay(FINGERPRINT, Launch.of(Integer.MAX_VALUE, Math.PI, 1 / Math.E), steering);
        assertThat(FlightCode.of(longest, FINGERPRINT)).hasSize(239);
        for (int i = 0; i < 1_000; i++) {
            assertThat(FlightCode.of(randomReplay(60, LONGEST_FLIGHT), FINGERPRINT))
                    .hasSizeLessThanOrEqualTo(239);
        }
    }

    @Test
    void theScoreIsLeftOut() {
        Replay scored = new Replay(Launch.of(0, 0, 0.5), changes(120, 1, 150, 0), "other", 999, JsonExtras.NONE);
        assertThat(FlightCode.of(scored, FINGERPRINT)).isEqualTo(SAMPLE);
    }

    @Test
    void everyCutAndEveryChangeOfOneCharacterIsNoticed() {
        String code = FlightCode.of(randomReplay(12, 2_000), FINGERPRINT);
        for (int at = 0; at < code.length(); at++) {
            String before = code.substring(0, at);
            String after = code.substring(at + 1);
            assertThat(refusal(before)).isEqualTo(Reason.DAMAGED);
            assertThat(refusal(before + after)).isEqualTo(Reason.DAMAGED);
            for (char other = ' '; other <= '~'; other++) {
                if (other != code.charAt(at)) {
                    assertThat(refusal(before + other + after)).isEqualTo(Reason.DAMAGED);
                }
            }
        }
    }

    @Test
    void aNewerVersionIsToldFromDamage() {
        assertThat(refusal(withChecksum("W2any-thing_at_all"))).isEqualTo(Reason.NEWER_VERSION);
        assertThat(refusal("W2" + SAMPLE.substring(2))).isEqualTo(Reason.DAMAGED);
    }

    @Test
    void aCodeOfAnotherLevelIsRefused() throws FlightCodeException {
        assertThat(FlightCode.read(SAMPLE, FINGERPRINT)).isEqualTo(FlightCode.read(SAMPLE));
        assertThat(catchThrowableOfType(FlightCodeException.class, () -> FlightCode.read(SAMPLE, "0123456789abcdee"))
                        .reason())
                .isEqualTo(Reason.OTHER_LEVEL);
    }

    @Test
    void aRightChecksumDoesNotLetInWhatNoReplayMayHold() {
        for (Launch launch : List.of(
                Launch.of(0, Double.NaN, 0),
                Launch.of(0, 36_000.5, 0),
                Launch.of(0, 0, 1.001),
                Launch.of(0, 0, -0.5),
                Launch.of(0, 0, Double.NaN))) {
            assertThat(refusal(FlightCode.of(replay(FINGERPRINT, launch), FINGERPRINT)))
                    .isEqualTo(Reason.DAMAGED);
        }
        String start = "W10000000000000";
        for (String content : List.of(
                "W",
                "W0",
                "W1",
                "W1zzzzzz000000000000",
                start + "zzzzzzU0000",
                start + "060000",
                start + "00000z",
                start + "00000-",
                start + "00000zzzzzzU",
                start + "00000zzzzzzzzzzzzzzzz0")) {
            assertThat(refusal(withChecksum(content))).as(content).isEqualTo(Reason.DAMAGED);
        }
    }

    private static String withChecksum(String content) {
        CRC32 crc = new CRC32();
        crc.update(content.getBytes(US_ASCII));
        return content + CodeDigits.word(crc.getValue());
    }

    private static Reason refusal(String code) {
        return catchThrowableOfType(FlightCodeException.class, () -> FlightCode.read(code))
                .reason();
    }

    private static void assertCode(String code, Replay replay) throws FlightCodeException {
        assertThat(FlightCode.read(code)).isEqualTo(replay);
        assertThat(FlightCode.of(replay, replay.fingerprint())).isEqualTo(code);
    }

    private Replay randomReplay(int changes, int lastTick) {
        List<SteeringChange> steering = random.ints(0, lastTick)
                .distinct()
                .limit(changes)
                .sorted()
                .mapToObj(tick -> new SteeringChange(tick, random.nextInt(3) - 1))
                .toList();
        double angle = randomNumber(FormatLimits.ANGLE) * (random.nextBoolean() ? 1 : -1);
        Launch launch = Launch.of(random.nextInt(Integer.MAX_VALUE) >> random.nextInt(32), angle, randomNumber(1));
        return new Replay(launch, steering, HexFormat.of().toHexDigits(random.nextLong()), null, JsonExtras.NONE);
    }

    private double randomNumber(double max) {
        double scale = Math.pow(10, random.nextInt(8));
        return switch (random.nextInt(6)) {
            case 0 -> 0;
            case 1 -> max;
            case 2 -> Math.scalb(random.nextDouble(), -random.nextInt(1_080));
            case 3 -> random.nextDouble(max);
            default -> Math.floor(random.nextDouble(max) * scale) / scale;
        };
    }

    private static Replay replay(String fingerprint, Launch launch, int... steering) {
        return new Replay(launch, changes(steering), fingerprint, null, JsonExtras.NONE);
    }

    private static List<SteeringChange> changes(int... ticksAndDirections) {
        List<SteeringChange> changes = new ArrayList<>();
        for (int i = 0; i < ticksAndDirections.length; i += 2) {
            changes.add(new SteeringChange(ticksAndDirections[i], ticksAndDirections[i + 1]));
        }
        return changes;
    }
}
