package waggle.tooling.catalog.index;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import waggle.tooling.pack.store.PackOrigin;

/** Decides whether two addresses lead to the same author's files. One host can have many authors. */
public final class AddressComparison {
    /** Sites add these to the links that people share. */
    private static final Pattern TRACKING_PARAMETER =
            Pattern.compile("(?i)utm(_.*)?|.*clid|mc_[ce]id|igshid|_ga|_gl|ref");

    private AddressComparison() {}

    /** Whether a pack came from the catalog with this index. */
    public static boolean isFromCatalog(PackOrigin origin, URI index) {
        return origin.catalog() && isSameCatalog(origin.address(), index);
    }

    /** Whether {@code index} is the catalog that is stored as {@code known}. */
    public static boolean isSameCatalog(String known, URI index) {
        try {
            URI other = Addresses.indexOf(known);
            return isSameFolder(other, index) && other.getPath().equals(index.getPath());
        } catch (CatalogException editedByHand) {
            return false;
        }
    }

    /**
     * Whether a file is in the same folder as a known file. It may use https where the known file used http, but not
     * the reverse. Queries matter only if both give different values to one parameter, as in {@code ?user=alice} and
     * {@code ?user=bob}.
     */
    public static boolean isSameFolder(URI known, URI file) {
        Map<String, String> knownParameters = parameters(known);
        return (known.getScheme().equals(file.getScheme())
                        || (known.getScheme().equals("http") && file.getScheme().equals("https")))
                && Objects.equals(known.getRawAuthority(), file.getRawAuthority())
                && folderOf(known).equals(folderOf(file))
                && parameters(file).entrySet().stream()
                        .allMatch(parameter -> knownParameters
                                .getOrDefault(parameter.getKey(), parameter.getValue())
                                .equals(parameter.getValue()));
    }

    /** Some servers treat a backslash as a slash. */
    private static String folderOf(URI file) {
        String path = file.getPath().replace('\\', '/');
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    private static Map<String, String> parameters(URI address) {
        Map<String, String> parameters = new HashMap<>();
        for (String parameter : Objects.toString(address.getRawQuery(), "").split("&", -1)) {
            String[] parts = parameter.split("=", 2);
            if (!parameter.isEmpty() && !TRACKING_PARAMETER.matcher(parts[0]).matches()) {
                parameters.put(parts.length == 1 ? "" : parts[0], parameter);
            }
        }
        return parameters;
    }
}
