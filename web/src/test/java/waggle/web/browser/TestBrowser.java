package waggle.web.browser;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.Pause;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A headless browser with a new profile. The programs are found on the PATH, so Selenium downloads nothing. */
final class TestBrowser implements AutoCloseable {
    enum Brand {
        CHROMIUM,
        FIREFOX
    }

    /** Only a failing test waits this long, so it allows for a very busy machine. */
    private static final Duration PATIENCE = Duration.ofSeconds(150);

    final RemoteWebDriver driver;
    private final PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger");

    TestBrowser(Brand brand) {
        driver = brand == Brand.CHROMIUM ? chromium() : firefox();
        driver.manage().timeouts().scriptTimeout(PATIENCE).pageLoadTimeout(PATIENCE);
    }

    private static RemoteWebDriver chromium() {
        var options = new ChromeOptions()
                .setBinary(program("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=800,600");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .withTimeout(PATIENCE)
                        .build(),
                options);
    }

    /** The test is skipped without geckodriver, which Debian does not have. */
    private static RemoteWebDriver firefox() {
        assumeTrue(onPath("geckodriver").isPresent(), "geckodriver is not on the PATH");
        var options = new FirefoxOptions()
                .setBinary(program("firefox-esr").toPath())
                .addArguments("-headless", "--width=800", "--height=600");
        return new FirefoxDriver(
                new GeckoDriverService.Builder()
                        .usingDriverExecutable(program("geckodriver"))
                        .withTimeout(PATIENCE)
                        .build(),
                options);
    }

    private static File program(String name) {
        return onPath(name).orElseThrow(() -> new AssertionError(name + " is not on the PATH"));
    }

    private static Optional<File> onPath(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
    }

    /** Sends a command of Chromium's DevTools protocol. */
    void devTools(String command, Map<String, Object> parameters) {
        ((ChromeDriver) driver).executeCdpCommand(command, parameters);
    }

    /** Loads an address afresh, even if only its fragment is new, and waits for a screen. */
    void open(String address, String screen) {
        driver.get("about:blank");
        driver.get(address);
        awaitScreen(screen);
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Waits until a JavaScript expression is true. */
    void await(String condition) {
        driver.executeAsyncScript("var done = arguments[0]; (function check() { if (" + condition
                + ") done(); else setTimeout(check, 20); })();");
    }

    void awaitScreen(String screen) {
        await("document.body.dataset.screen === '" + screen + "'");
    }

    void awaitPhase(String phase) {
        await("document.getElementById('play').dataset.phase === '" + phase + "'");
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getDomProperty("textContent");
    }

    Actions keys() {
        return new Actions(driver);
    }

    /** Puts a finger down at a point in CSS pixels, moves it sideways, keeps it there for a time, and lifts it. */
    void touch(int x, int y, int dx, Duration held) {
        driver.perform(List.of(new Sequence(finger, 0)
                .addAction(finger.createPointerMove(Duration.ZERO, PointerInput.Origin.viewport(), x, y))
                .addAction(finger.createPointerDown(0))
                .addAction(finger.createPointerMove(Duration.ZERO, PointerInput.Origin.viewport(), x + dx, y))
                .addAction(new Pause(finger, held))
                .addAction(finger.createPointerUp(0))));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
