package waggle.game.system.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Removes passwords and tokens from an exception's message. When in doubt, it removes too much rather than too little.
 */
final class SecretRedactor {
    private static final String REMOVED = "[removed]";

    /** This bounds the time that the patterns take. */
    private static final int MAX_LENGTH = 4_000;

    /** A shorter value would be found inside ordinary words. */
    private static final int MIN_SECRET_LENGTH = 4;

    private static final String SECRET_NAME = "passw|passphrase|token|secret|credential|signature|api.?key|access.?key";
    private static final Pattern SECRET_VARIABLE = Pattern.compile("(?i)" + SECRET_NAME);
    private static final Pattern PASSWORD_IN_ADDRESS = Pattern.compile("(?:\\w+://)?+[^:]*:(.+)@.*");

    /** A typed password may contain spaces, slashes or another "@", so everything up to the last "@" is removed. */
    private static final Pattern USER_INFO = Pattern.compile("(?<=://).*@|(?<!\\S)(?!\\S*://)\\S+@");

    /** A private link has its token in the path or the query, so only the host is kept. */
    private static final Pattern PATH = Pattern.compile("(?i)(https?://[^\\s/?#]*)[/?#]\\S+");

    private static final Pattern QUERY = Pattern.compile("\\?\\S+");
    private static final Pattern NAMED_VALUE = Pattern.compile(
            "(?i)((?:" + SECRET_NAME + "|authorization|cookie)[\\w-]*[\"']?\\s*[:=]|\\b(?:bearer|basic) ).+");

    private final List<String> secrets = new ArrayList<>();

    /** The secrets among these settings are removed wherever they appear. */
    SecretRedactor(Map<String, String> settings) {
        settings.forEach((name, value) -> {
            Matcher address = PASSWORD_IN_ADDRESS.matcher(value);
            if (SECRET_VARIABLE.matcher(name).find()) {
                secrets.add(value);
            } else if (address.matches()) {
                secrets.add(address.group(1));
            }
        });
        secrets.removeIf(secret -> secret.length() < MIN_SECRET_LENGTH);
        secrets.sort(Comparator.comparing(String::length).reversed());
    }

    /**
     * A redactor for the secrets in the environment variables and system properties, where a proxy's password is set.
     */
    static SecretRedactor ofThisProcess() {
        Map<String, String> settings = new HashMap<>(System.getenv());
        System.getProperties().forEach((name, value) -> settings.put(name.toString(), value.toString()));
        return new SecretRedactor(settings);
    }

    String redact(String message) {
        String text = message;
        for (String secret : secrets) {
            text = text.replace(secret, REMOVED);
        }
        text = text.substring(0, Math.min(text.length(), MAX_LENGTH));
        text = USER_INFO.matcher(text).replaceAll(REMOVED + "@");
        text = PATH.matcher(text).replaceAll("$1/" + REMOVED);
        text = QUERY.matcher(text).replaceAll("?" + REMOVED);
        return NAMED_VALUE.matcher(text).replaceAll("$1" + REMOVED);
    }
}
