package waggle.tooling.catalog.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import waggle.levels.format.PlainText;
import waggle.levels.format.ProblemCode;

/**
 * Parses addresses as people type them, and decides where an index or a redirect may lead. It never uses the network.
 */
public final class Addresses {
    public static final int MAX_PORT = 65535;

    private static final Pattern HAS_SCHEME = Pattern.compile("(?is)(?:https?:|file:|[a-z][a-z0-9+.-]+://).*");
    private static final Pattern HOST_FIRST =
            Pattern.compile("(?s)[\\p{L}\\p{Nd}_-][\\p{L}\\p{Nd}._-]*\\.[\\p{L}\\p{Nd}-]+(?::\\d+)?(?:/.*)?");
    private static final Pattern PARTS =
            Pattern.compile("(?s)(?:([A-Za-z][A-Za-z0-9+.-]*):)?(?://([^/?#]*))?([^#]*).*");
    private static final Pattern NEEDS_ESCAPING = Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%.~!$&'()*+,;=:@/?-]");

    /** {@link URI} finds no host in a name with an underscore, which browsers and name servers accept. */
    private static final Pattern HOST_AND_PORT = Pattern.compile("(\\w[\\w.-]*)(?::(\\d{1,5}))?");

    private static final int MAX_LENGTH = 8000;

    private Addresses() {}

    /** Whether a command's argument is an address, and not a file's name. */
    public static boolean isAddress(String text) {
        return HAS_SCHEME.matcher(text.strip()).matches();
    }

    /**
     * Parses an address into its canonical form. An existing path means that file, and a bare host name means https.
     */
    public static URI parse(String typed) throws CatalogException {
        String text = typed.strip();
        if (!isAddress(text)) {
            text = existingFile(text).orElse(HOST_FIRST.matcher(text).matches() ? "https://" + text : text);
        }
        URI address = reference(text).normalize();
        if (!isWeb(address) && !isFile(address)) {
            throw invalid(typed, "not an address that starts with https://, http:// or file://");
        }
        return checked(address);
    }

    /** Returns the address of a catalog's index, given the address of its folder, its web page or the index itself. */
    public static URI indexOf(String typed) throws CatalogException {
        URI address = parse(typed);
        String[] pathAndQuery = address.toString().split("(?=\\?)", 2);
        return address.getPath().endsWith(".json")
                ? address
                : URI.create(pathAndQuery[0].replaceFirst("/(?:index\\.html?)?$", "") + "/" + CatalogIndex.FILE_NAME
                        + (pathAndQuery.length > 1 ? pathAndQuery[1] : ""));
    }

    /** Resolves an address in an index. The result must be within the index's own site. */
    public static URI entry(URI index, String text) throws CatalogException {
        URI reference = reference(text);
        URI target = index.resolve(reference);
        if (isFile(index)) {
            if (reference.isAbsolute()
                    || reference.getRawAuthority() != null
                    || !file(target).startsWith(file(index.resolve(".")))) {
                throw unsafe(index, PlainText.quote(text) + " is outside the catalog's folder");
            }
            return target;
        }
        checkNotWeaker(index, target, PlainText.quote(text));
        if (!index.getRawAuthority().equals(target.getRawAuthority())) {
            throw unsafe(index, PlainText.quote(text) + " is on another server than the catalog");
        }
        return checked(target);
    }

    /** Where a server's Location header leads. */
    public static URI redirect(URI from, String location) throws CatalogException {
        URI reference = reference(location);
        // URI.resolve would drop the file's name before a bare query.
        URI target = from.resolve(
                location.startsWith("?")
                        ? URI.create(from.getRawPath().replaceFirst("^/+", "/") + reference)
                        : reference);
        checkNotWeaker(from, target, "the redirect to " + PlainText.quote(location));
        return checked(target);
    }

    /** The host of a web address, or "" if it has no valid one. */
    public static String host(URI address) {
        if (address.getHost() != null) {
            return address.getPort() > MAX_PORT ? "" : address.getHost();
        }
        Matcher parts = HOST_AND_PORT.matcher(Objects.toString(address.getRawAuthority(), ""));
        boolean valid = parts.matches()
                && parts.group(1).contains("_")
                && (parts.group(2) == null || Integer.parseInt(parts.group(2)) <= MAX_PORT);
        return valid ? parts.group(1) : "";
    }

    public static boolean isFile(URI address) {
        return "file".equals(address.getScheme());
    }

    /** The path of a file address. */
    public static Path file(URI address) throws CatalogException {
        try {
            return Path.of(address).normalize();
        } catch (IllegalArgumentException e) {
            throw invalid(address, "not the address of a file on this computer, such as file:///home/me/site");
        }
    }

    /** Shortens an address for display, by decoding escapes and dropping https:// and /index.json. */
    public static String shortText(String address) {
        String text = address.replaceFirst("^https://", "").replaceFirst("/index\\.json$", "");
        try {
            return PlainText.of(URLDecoder.decode(text.replace("+", "%2B"), UTF_8));
        } catch (IllegalArgumentException malformedEscape) {
            return PlainText.of(text);
        }
    }

    private static boolean isWeb(URI address) {
        return "https".equals(address.getScheme()) || "http".equals(address.getScheme());
    }

    private static void checkNotWeaker(URI from, URI to, String what) throws CatalogException {
        if (!isWeb(to)) {
            throw unsafe(from, what + (isFile(to) ? " is a local file" : " is not a web address"));
        } else if (from.getScheme().equals("https") && to.getScheme().equals("http")) {
            throw unsafe(from, what + " would go from https to http");
        }
    }

    private static URI checked(URI address) throws CatalogException {
        if (isFile(address)) {
            file(address);
        } else if (Objects.toString(address.getRawAuthority(), "").contains("@")) {
            throw invalid(
                    address.getRawAuthority().replaceFirst(".*@", ""),
                    "the address has a name or a password in it, which Waggle does not send");
        } else if (host(address).isEmpty()) {
            throw invalid(address, "the address has no valid host");
        }
        return address;
    }

    private static Optional<String> existingFile(String text) {
        try {
            return !text.isEmpty() && Files.exists(Path.of(text))
                    ? Optional.of(Path.of(text).toUri().toString())
                    : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Escapes spaces and other illegal characters, keeps existing escapes, and drops the fragment. */
    private static URI reference(String text) throws CatalogException {
        Matcher parts = PARTS.matcher(text);
        if (text.length() > MAX_LENGTH || !parts.matches()) {
            throw invalid(PlainText.quote(text), "the address is too long");
        }
        String scheme = parts.group(1) == null ? "" : parts.group(1).toLowerCase(Locale.ROOT) + ":";
        String rest = NEEDS_ESCAPING
                .matcher(parts.group(3))
                .replaceAll(found -> HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(found.group().getBytes(UTF_8)));
        try {
            return new URI(
                    parts.group(2) == null
                            ? scheme + rest
                            : scheme + authority(scheme, parts.group(2)) + (rest.startsWith("/") ? "" : "/") + rest);
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw invalid(text, PlainText.quote(text) + " is not a valid address");
        }
    }

    private static String authority(String scheme, String typed) {
        String authority = IDN.toASCII(typed).toLowerCase(Locale.ROOT).replaceFirst(":+$", "");
        return switch (scheme) {
            case "file:" -> authority.isEmpty() || authority.equals("localhost") ? "" : "//" + authority;
            case "https:" -> "//" + authority.replaceFirst(":443$", "");
            case "http:" -> "//" + authority.replaceFirst(":80$", "");
            default -> "//" + authority;
        };
    }

    private static CatalogException invalid(Object address, String message) {
        return new CatalogException(ProblemCode.INVALID_ADDRESS, address, message);
    }

    private static CatalogException unsafe(URI address, String message) {
        return new CatalogException(ProblemCode.UNSAFE_ADDRESS, address, message);
    }
}
