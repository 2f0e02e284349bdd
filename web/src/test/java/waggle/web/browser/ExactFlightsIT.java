package waggle.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Replay;

/** Opens challenge links in real browsers, and compares the ends of their flights with the JVM's in every bit. */
class ExactFlightsIT {
    private static final int RANDOM_LEVELS = 10;
    private static final int FLIGHTS_ON_EACH = 500;
    private static final int LINKS_AT_ONCE = 100;

    /** The page hears of each link by an event, because browsers limit how often a script may change the address. */
    private static final String READ_RIVALS = """
            var [links, done] = arguments, rival = document.getElementById('rival');
            (async () => {
              var ends = [];
              for (var link of links) {
                rival.removeAttribute('data-score');
                dispatchEvent(new HashChangeEvent('hashchange', {newURL: link}));
                while (document.body.dataset.screen === 'loading') await new Promise(wake => setTimeout(wake, 10));
                ends.push([rival.dataset.score, rival.dataset.ticks, rival.dataset.x, rival.dataset.y].join(' '));
              }
              done(ends);
            })();
            """;

    private record Challenge(String link, FlightResult expected) {}

    private static final List<Challenge> PROOFS = new ArrayList<>();
    private static final List<Challenge> RANDOM_FLIGHTS = new ArrayList<>();
    private static TestSite campaign;
    private static TestSite randomSite;

    @BeforeAll
    static void export(@TempDir Path work) throws IOException {
        campaign = new TestSite(null, Files.createDirectory(work.resolve("campaign")));
        try (Stream<Path> files = Files.walk(Path.of("../levels/packs"))) {
            for (Path file : files.filter(each -> each.getParent().endsWith("levels")
                            && each.toString().endsWith(".json"))
                    .sorted()
                    .toList()) {
                Level level = LevelReader.read(file).orThrow();
                PROOFS.addAll(challenges("levels/" + file.getFileName(), level, Stream.of(level.proof())));
            }
        }
        var random = new Random(21);
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < RANDOM_LEVELS; i++) {
            Level level = i % 2 == 0
                    ? waggle.levels.SampleLevels.random(random)
                    : waggle.levels.SampleLevels.randomChanging(random);
            // An image would need a file, and has no effect on a flight.
            levels.add(level.withObjects(level.objects().stream()
                    .filter(object -> object.kind() != Kind.IMAGE)
                    .toList()));
            RANDOM_FLIGHTS.addAll(challenges(
                    "levels/" + i + ".json",
                    levels.get(i),
                    Stream.generate(() -> waggle.levels.SampleLevels.randomFlight(random))
                            .limit(FLIGHTS_ON_EACH)));
        }
        assertThat(levels.stream()
                        .flatMap(level -> level.objects().stream())
                        .map(LevelObject::kind)
                        .distinct())
                .hasSize(Kind.values().length - 1);
        randomSite = new TestSite(TestSite.writePack(work.resolve("pack"), levels), work);
    }

    private static List<Challenge> challenges(String source, Level level, Stream<Replay> flights) {
        CompiledLevel compiled = LevelCompiler.compile(level);
        String fingerprint = LevelFingerprint.of(level);
        return flights.map(flight -> new Challenge(
                        "#level=" + source + "&flight=" + FlightCode.of(flight, fingerprint),
                        ReplayPlayer.fly(compiled, flight)))
                .toList();
    }

    @AfterAll
    static void stopServers() {
        Stream.of(campaign, randomSite).filter(Objects::nonNull).forEach(TestSite::close);
    }

    @ParameterizedTest
    @EnumSource
    void proofsAndRandomFlightsEndAsOnTheJvm(TestBrowser.Brand brand) {
        assertThat(PROOFS).hasSizeGreaterThanOrEqualTo(50);
        try (var browser = new TestBrowser(brand)) {
            compare(browser, campaign, PROOFS, 1);
            compare(browser, randomSite, RANDOM_FLIGHTS, LINKS_AT_ONCE);
        }
    }

    private static void compare(TestBrowser browser, TestSite site, List<Challenge> challenges, int atOnce) {
        browser.open(site.address(), "map");
        for (int from = 0; from < challenges.size(); from += atOnce) {
            List<Challenge> batch = challenges.subList(from, from + atOnce);
            var ends = (List<?>) browser.driver.executeAsyncScript(
                    READ_RIVALS, batch.stream().map(Challenge::link).toList());
            for (int i = 0; i < batch.size(); i++) {
                FlightResult expected = batch.get(i).expected;
                assertThat(Stream.of(ends.get(i).toString().split(" ")).map(Double::valueOf))
                        .as(batch.get(i).link)
                        .containsExactly(
                                (double) expected.score(), (double) expected.ticks(), expected.x(), expected.y());
            }
        }
    }
}
