package waggle.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import waggle.levels.flight.ChallengeLink;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.FlightCodeException;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

/** Plays in real browsers with real key and touch events. No test depends on how quickly the browser answers. */
class PlayInBrowserIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)></script>";

    /** Any launch to the right takes the star and lands within seconds. */
    private static final Level SHORT =
            LevelReader.parse("""
            {"name": "%s", "hint": "%s", "width": 1200, "height": 700, "hive": {"x": 200, "y": 350},
             "goal": {"score": 1}, "physics": {"launchMin": 300, "launchMax": 400, "friction": 200},
             "objects": [{"type": "star", "x": 350, "y": 350}]}
            """.formatted(MARKUP, MARKUP), "short.json").orThrow();

    /** The bee flies to and fro for minutes, and takes the stars along the top only if it is steered there. */
    private static final Level ENDLESS = LevelReader.parse(
                    """
            {"width": 1200, "height": 700, "hive": {"x": 200, "y": 500},
             "physics": {"launchMin": 400, "launchMax": 400, "friction": 1, "timeLimit": 300},
             "objects": [%s]}
            """.formatted(IntStream.rangeClosed(0, 12)
                            .mapToObj(i -> "{\"type\": \"star\", \"radius\": 100, \"y\": 60, \"x\": " + 100 * i + "}")
                            .collect(Collectors.joining(","))),
                    "endless.json")
            .orThrow();

    private static final String SCORED = "document.getElementById('score').textContent !== '0'";

    @TempDir
    private static Path work;

    private static TestSite site;
    private TestBrowser browser;

    @BeforeAll
    static void export() throws IOException {
        site = new TestSite(TestSite.writePack(work.resolve("pack"), List.of(SHORT, ENDLESS)), work);
    }

    @AfterAll
    static void stopServer() {
        site.close();
    }

    @AfterEach
    void closeBrowser() {
        site.missing = name -> false;
        if (browser != null) {
            browser.close();
        }
    }

    private void openPhone(String fragment, String screen) {
        browser = new TestBrowser(TestBrowser.Brand.CHROMIUM);
        browser.devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 640, "deviceScaleFactor", 2, "mobile", true));
        browser.devTools("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
        browser.open(site.address() + fragment, screen);
    }

    private void dragToLaunch() {
        browser.touch(60, 400, 200, Duration.ZERO);
    }

    @Test
    void aLevelIsClearedByTouchSentAsAChallengeAndRaced() throws FlightCodeException {
        openPhone("", "map");
        browser.find("#levels .first").click();
        browser.awaitScreen("play");
        assertThat(browser.find("#board").getDomAttribute("width")).isEqualTo("720");
        assertThat(List.of(browser.text("#level-name"), browser.text("#level-hint")))
                .containsOnly(MARKUP);
        dragToLaunch();
        browser.awaitScreen("result");
        assertThat(browser.run("return scrollX + scrollY === 0 && visualViewport.scale === 1"))
                .isEqualTo(true);
        browser.find("#challenge").click();
        String link = browser.find("#share-link").getDomProperty("value");

        Replay sent = FlightCode.read(ChallengeLink.find(link).orElseThrow().code(), LevelFingerprint.of(SHORT));
        FlightResult result = ReplayPlayer.fly(LevelCompiler.compile(SHORT), sent);
        assertThat(link).startsWith(site.address() + "#level=levels/0.json&flight=");
        assertThat(result.cleared()).isTrue();
        assertThat(browser.text("#result-score")).isEqualTo("" + result.score());

        browser.open(link, "play");
        assertThat(browser.text("#rival")).isEqualTo("Score to beat: " + result.score());
        browser.touch(260, 400, -30, Duration.ZERO);
        browser.awaitScreen("result");
        assertThat(browser.text("#race-verdict")).startsWith("Your rival");

        browser.open(site.address(), "map");
        assertThat(browser.text("#levels .best")).isEqualTo("Best " + result.score());
    }

    @Test
    void aHeldFingerSteersAndAHiddenTabPauses() {
        openPhone("#level=levels/1.json", "play");
        dragToLaunch();
        browser.awaitPhase("flying");
        for (int press = 0; press < 100 && browser.text("#score").equals("0"); press++) {
            browser.touch(100, 130, 0, Duration.ofSeconds(1));
        }
        assertThat(browser.text("#score")).isNotEqualTo("0");

        String game = browser.driver.getWindowHandle();
        browser.driver.switchTo().newWindow(WindowType.TAB).switchTo().window(game);
        browser.awaitScreen("pause");
    }

    @ParameterizedTest
    @EnumSource
    void keysWorkTheMenusAndFlyTheBee(TestBrowser.Brand brand) {
        browser = new TestBrowser(brand);
        browser.open(site.address(), "map");
        browser.keys().sendKeys(Keys.ARROW_RIGHT, Keys.ENTER).perform();
        browser.awaitScreen("play");
        browser.keys().sendKeys(Keys.SPACE).perform();
        browser.awaitPhase("flying");
        browser.keys().keyDown(Keys.ARROW_UP).perform();
        browser.await(SCORED);
        browser.keys().keyUp(Keys.ARROW_UP).sendKeys(Keys.ESCAPE).perform();
        browser.awaitScreen("pause");
        assertThat(browser.run("return document.activeElement.dataset.action")).isEqualTo("resume");

        browser.keys().sendKeys("r").perform();
        browser.awaitPhase("aiming");
        assertThat(browser.text("#score")).isEqualTo("0");
    }

    /** No driver can plug in a gamepad, so the page is given a simulated one. */
    @Test
    void aGamepadChoosesALevelLaunchesAndSteers() {
        browser = new TestBrowser(TestBrowser.Brand.CHROMIUM);
        browser.open(site.address(), "map");
        browser.run("""
                window.pad = {index: 0, axes: [1, 0], buttons: [{pressed: false}]};
                navigator.getGamepads = () => [null, pad];
                dispatchEvent(new Event('gamepadconnected'));
                """);
        browser.await("document.activeElement.textContent.includes('2. ')");
        browser.run("pad.axes = [0, 0]; pad.buttons[0].pressed = true;");
        browser.awaitScreen("play");
        browser.driver.executeAsyncScript(
                "pad.buttons[0].pressed = false; requestAnimationFrame(() => requestAnimationFrame(arguments[0]));");
        browser.run("pad.buttons[0].pressed = true;");
        browser.awaitPhase("flying");
        browser.run("pad.axes = [0, -1];");
        browser.await(SCORED);
    }

    @Test
    void aFileThatFailsToLoadCanBeTriedAgain() {
        site.missing = name -> name.contains("/level.");
        openPhone("#level=levels/0.json", "failure");
        assertThat(browser.text("#failure-message")).contains("could not be loaded");

        site.missing = name -> false;
        browser.find("[data-action=retry-loading]").click();
        browser.awaitScreen("play");

        browser.devTools("Network.clearBrowserCache", Map.of());
        site.missing = name -> name.endsWith(".js");
        browser.open(site.address(), "loading");
        assertThat(browser.find("#reload").isDisplayed()).isTrue();
    }

    @Test
    void oneFilePlaysFromTheDiskWithStorageBlockedAndACodeCutShort() {
        Path page = TestSite.export(work.resolve("pack/levels/0.json"), work.resolve("single.html"));
        browser = new TestBrowser(TestBrowser.Brand.CHROMIUM);
        // Notices go after a while, so they are recorded as they appear.
        browser.devTools("Page.addScriptToEvaluateOnNewDocument", Map.of("source", """
                Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('', 'SecurityError'); }});
                window.told = '';
                new MutationObserver(() => told += document.getElementById('notices')?.textContent ?? '')
                    .observe(document, {childList: true, subtree: true});
                """));
        String code = FlightCode.of(Replay.of(Launch.of(0, 0, 1), List.of()), LevelFingerprint.of(SHORT));
        browser.open(page.toUri() + "#flight=" + code.substring(0, code.length() - 3), "play");
        assertThat((String) browser.run("return told")).contains("blocked or full", "cut short");
        assertThat(browser.find("#rival").isDisplayed()).isFalse();

        browser.keys().sendKeys(Keys.SPACE).perform();
        browser.awaitScreen("result");
        assertThat(browser.find("#result").getDomAttribute("data-cleared")).isEqualTo("true");
        assertThat(browser.find("#result-not-stored").isDisplayed()).isTrue();
    }
}
