package waggle.levels.flight;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A link of the form {@code PAGE#level=SOURCE&flight=CODE}, or a bare flight code. This class uses no regular
 * expressions, because their library would make the web player's script much larger.
 *
 * @param page the address of the web player, or empty if it is not known
 * @param level the level's path in its pack, or empty if the link names no level
 * @param code the text to give to {@link FlightCode#read}, which may refuse it, or null if the link has no flight
 */
public record ChallengeLink(
        String page, String level, @Nullable String code) {
    /** Stands for a flight that came with no link. An answer to it is a bare code. */
    public static final ChallengeLink NONE = new ChallengeLink("", "", null);

    private static final String HEX = "0123456789ABCDEF";
    private static final List<String> SCHEMES = List.of("https://", "http://", "file:/");

    /**
     * Finds a link or a code in a page's address, or in a message that a user has pasted. It undoes what messengers and
     * mail programs do to links: they add punctuation and parameters, escape characters, and wrap long lines.
     */
    public static Optional<ChallengeLink> find(String text) {
        List<String> words = words(text);
        Optional<ChallengeLink> found = findAmong(words);
        if (found.isPresent() && found.get().hasWholeCode() && !found.get().page.isEmpty()) {
            return found;
        }
        Optional<ChallengeLink> unwrapped =
                findAmong(words(text.replace("\r", "").replace("\n", "")));
        return unwrapped.isPresent() && unwrapped.get().hasWholeCode() ? unwrapped : found;
    }

    /** Reads an argument of a command that is a link or a code. The result is empty if it looks like a file's name. */
    public static Optional<ChallengeLink> ofArgument(String argument) {
        return FlightCode.resembles(argument)
                ? Optional.of(new ChallengeLink("", "", argument))
                : find(argument).filter(link -> !link.page.isEmpty() || argument.contains("#") || link.hasWholeCode());
    }

    /** The link that answers this one with another flight, on the same page and level. */
    public ChallengeLink withCode(String newCode) {
        return new ChallengeLink(page, level, newCode);
    }

    /** The text to send. Without a page, it is the bare code. */
    public String text() {
        if (page.isEmpty() && code != null) {
            return code;
        }
        String levelPart = level.isEmpty() ? "" : "level=" + escape(level);
        String flightPart = code == null ? "" : (level.isEmpty() ? "" : "&") + "flight=" + code;
        return level.isEmpty() && code == null ? page : page + "#" + levelPart + flightPart;
    }

    private boolean hasWholeCode() {
        try {
            return code != null && !FlightCode.read(code).fingerprint().isEmpty();
        } catch (FlightCodeException refusal) {
            return refusal.reason() != FlightCodeException.Reason.DAMAGED;
        }
    }

    /** Returns the first link or code that is whole, or else the first of any kind. */
    private static Optional<ChallengeLink> findAmong(List<String> words) {
        ChallengeLink first = null;
        for (String word : words) {
            ChallengeLink link = fromWord(word);
            if (link != null && link.hasWholeCode()) {
                return Optional.of(link);
            }
            first = first == null ? link : first;
        }
        return Optional.ofNullable(first);
    }

    private static @Nullable ChallengeLink fromWord(String word) {
        // A link whose "#" is escaped was escaped as a whole, perhaps inside the address of a redirecting service.
        boolean escaped = word.indexOf('#') < 0 && word.contains("%23");
        String link = (escaped ? unescape(word) : word).replace("&amp;", "&");
        int hash = link.lastIndexOf('#');
        if (hash < 0) {
            String code = codeAt(link);
            return FlightCode.resembles(code) ? new ChallengeLink("", "", code) : null;
        }
        String fragment = link.substring(hash + 1);
        fragment = "&" + (fragment.contains("=") ? fragment : unescape(fragment));
        String level = parameter(fragment, "level");
        String flight = parameter(fragment, "flight");
        return level == null && flight == null
                ? null
                : new ChallengeLink(
                        pageIn(link.substring(0, hash)),
                        level == null ? "" : unescape(withoutClosingPunctuation(level)),
                        flight == null ? null : codeAt(unescape(flight)));
    }

    private static @Nullable String parameter(String fragment, String name) {
        int start = fragment.indexOf("&" + name + "=");
        int end = fragment.indexOf('&', start + 1);
        return start < 0 ? null : fragment.substring(start + name.length() + 2, end < 0 ? fragment.length() : end);
    }

    /** Returns the last web or file address in the text, so that a reply is never a link of any other kind. */
    private static String pageIn(String text) {
        int start = -1;
        for (String scheme : SCHEMES) {
            int at = text.lastIndexOf(scheme);
            // An archive's address holds another address after a slash, and only the whole of it opens the page.
            while (at > 0 && text.charAt(at - 1) == '/') {
                at = text.lastIndexOf(scheme, at - 1);
            }
            start = Math.max(start, at);
        }
        StringBuilder page = new StringBuilder();
        for (int i = start; i >= 0 && i < text.length(); i++) {
            char character = text.charAt(i);
            page.append(isSeparator(character) ? escape(String.valueOf(character)) : String.valueOf(character));
        }
        return page.toString();
    }

    /** Returns the first run of a code's characters, without the marks for emphasis that may surround it. */
    private static String codeAt(String text) {
        int start = 0;
        while (start < text.length() && !CodeDigits.isDigit(text.charAt(start))) {
            start++;
        }
        int end = start;
        while (end < text.length() && FlightCode.isCodeCharacter(text.charAt(end))) {
            end++;
        }
        return withoutClosingPunctuation(text.substring(start, end));
    }

    private static String withoutClosingPunctuation(String text) {
        int end = text.length();
        while (end > 0 && ".,;:!?)]}>*_-~'`|\u2019\u201d\u00bb\u2026\u3002".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (int i = 0; i <= text.length(); i++) {
            char character = i < text.length() ? text.charAt(i) : ' ';
            if (isSeparator(character)) {
                words.add(word.toString());
                word.setLength(0);
            } else if (character != '\u200b' && character != '\u00ad') {
                // Those two are invisible, and some programs insert them so that a long word can wrap.
                word.append(character);
            }
        }
        return words;
    }

    private static boolean isSeparator(char character) {
        return character <= ' ' || "\"<>\u00a0".indexOf(character) >= 0;
    }

    /** The last character is escaped unless it is a letter or a digit, so that it is not taken for punctuation. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        byte[] bytes = text.getBytes(UTF_8);
        for (int i = 0; i < bytes.length; i++) {
            int unit = bytes[i] & 0xff;
            if (CodeDigits.isDigit(unit) || ("/.-_".indexOf(unit) >= 0 && i < bytes.length - 1)) {
                escaped.append((char) unit);
            } else {
                escaped.append('%').append(HEX.charAt(unit >> 4)).append(HEX.charAt(unit & 15));
            }
        }
        return escaped.toString();
    }

    /** A {@code %} that starts no escape stays as it is, and so does a {@code +}. */
    private static String unescape(String text) {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        byte[] bytes = text.getBytes(UTF_8);
        int i = 0;
        while (i < bytes.length) {
            int high = bytes[i] == '%' && i + 2 < bytes.length ? hexDigit(bytes[i + 1]) : -1;
            int low = high < 0 ? -1 : hexDigit(bytes[i + 2]);
            plain.write(low < 0 ? bytes[i] : 16 * high + low);
            i += low < 0 ? 1 : 3;
        }
        return new String(plain.toByteArray(), UTF_8);
    }

    private static int hexDigit(byte character) {
        return HEX.indexOf(character >= 'a' ? character - ('a' - 'A') : character);
    }
}
