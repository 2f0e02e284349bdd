package waggle.levels.flight;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChallengeLinkTest {
    private static final String CODE = FlightCodeTest.SAMPLE;
    private static final String PAGE = "https://example.org/bees/play.html?v=2";
    private static final ChallengeLink LINK = new ChallengeLink(PAGE, "levels/intro.json", CODE);
    private static final String TEXT = PAGE + "#level=levels/intro.json&flight=" + CODE;

    @Test
    void eachPartOfALinkCanBeLeftOut() {
        assertText(LINK, TEXT);
        assertText(new ChallengeLink(PAGE, "", CODE), PAGE + "#flight=" + CODE);
        assertText(new ChallengeLink(PAGE, "a b/é&.json", null), PAGE + "#level=a%20b/%C3%A9%26.json");
        assertText(
                new ChallengeLink("file:///C:/My%20game.html", "", CODE), "file:///C:/My%20game.html#flight=" + CODE);
        assertText(new ChallengeLink("", "", CODE), CODE);
    }

    @Test
    void aLinkSurvivesWhatMessengersDoToIt() {
        String escaped = URLEncoder.encode(TEXT, UTF_8);
        for (String message : List.of(
                "Beat this: " + TEXT + ". Good luck!",
                "(" + TEXT + ")!",
                "<" + TEXT + ">",
                "\u201c" + TEXT + "\u201d",
                "_" + TEXT + "_",
                "[my flight](" + TEXT + ")",
                "[" + TEXT + "](" + TEXT + ")",
                "<a href=\"" + TEXT.replace("&", "&amp;") + "\">here</a>",
                TEXT + "%29",
                TEXT + "&utm_source=chat",
                TEXT + "?utm_source=chat",
                TEXT + "\r\nSent from my phone",
                TEXT.replace("#", "%23"),
                TEXT.replace("levels/", "levels%2f"),
                TEXT.replace("level=", "level%3D").replace("&flight=", "%26flight%3D"),
                PAGE + "#lang=de&flight=" + CODE + "&level=levels/intro.json",
                escaped,
                "https://example.com/redirect?url=" + escaped + "&id=7",
                TEXT.substring(0, 80) + "\r\n" + TEXT.substring(80),
                TEXT.substring(0, 80) + "\u200b" + TEXT.substring(80),
                "W1 is where I live. " + TEXT)) {
            assertThat(ChallengeLink.find(message)).as(message).contains(LINK);
        }
        assertThat(ChallengeLink.find("Try (" + PAGE + "#level=levels/intro.json)."))
                .contains(new ChallengeLink(PAGE, "levels/intro.json", null));
        assertThat(ChallengeLink.find("Try `" + CODE + "`.")).contains(new ChallengeLink("", "", CODE));
    }

    @Test
    void aLinkMayBeWrappedAnywhere() {
        for (int at = 1; at < TEXT.length(); at++) {
            String message = "Beat this:\n" + TEXT.substring(0, at) + "\n" + TEXT.substring(at) + " \nBye";
            assertThat(ChallengeLink.find(message)).as(message).contains(LINK);
        }
    }

    @Test
    void anyLevelNameComesBackFromAValidAddress() {
        Random random = new Random(21);
        int[] characters = "aZ09 /.-_~%25&#=+?!)'\"<\\é蜂🐝".codePoints().toArray();
        for (int i = 0; i < 3_000; i++) {
            int[] name = random.ints(1 + random.nextInt(12), 0, characters.length)
                    .map(index -> characters[index])
                    .toArray();
            ChallengeLink link = new ChallengeLink(PAGE, new String(name, 0, name.length), i % 2 == 0 ? CODE : null);
            assertThat(URI.create(link.text()).getFragment()).startsWith("level=" + link.level());
            assertThat(ChallengeLink.find(link.text() + ").")).contains(link);
        }
    }

    @Test
    void aLinkThatIsCutShortStillNamesItsLevel() {
        for (int length = 0; length < CODE.length(); length++) {
            ChallengeLink cut = LINK.withCode(CODE.substring(0, length));
            assertThat(ChallengeLink.find(cut.text())).contains(cut);
        }
    }

    @Test
    void onlyAWebOrFileAddressIsKeptAsThePage() {
        assertThat(ChallengeLink.find("javascript:run()#flight=" + CODE)).contains(new ChallengeLink("", "", CODE));
        String archived = "https://example.com/2030/https://example.org/";
        assertText(new ChallengeLink(archived, "", CODE), archived + "#flight=" + CODE);
    }

    @Test
    void otherTextHoldsNoLink() {
        for (String text : List.of("", "Well, hello", PAGE, PAGE + "#top", "#", "100%", "%23")) {
            assertThat(ChallengeLink.find(text)).as(text).isEmpty();
        }
    }

    @Test
    void anArgumentIsToldFromTheNameOfAFile() {
        for (String argument : List.of(TEXT, CODE, CODE + ".", CODE.substring(0, 5), "X" + CODE.substring(1))) {
            assertThat(ChallengeLink.ofArgument(argument)).as(argument).isPresent();
        }
        for (String argument :
                List.of("best", "W1.json", "W1/best", "take#2.json", "my_best_flight_on_the_first_level")) {
            assertThat(ChallengeLink.ofArgument(argument)).as(argument).isEmpty();
        }
    }

    private static void assertText(ChallengeLink link, String text) {
        assertThat(link.text()).isEqualTo(text);
        assertThat(ChallengeLink.find(text)).contains(link);
    }
}
