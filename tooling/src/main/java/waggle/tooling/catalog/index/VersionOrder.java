package waggle.tooling.catalog.index;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Orders versions part by part, as in 1.9, 1.10-beta, 1.10-rc2, 1.10, 1.10.1. The versions 1.0 and v1.0.0 are equal,
 * and anything after a + is ignored.
 */
public final class VersionOrder {
    private static final Pattern PART = Pattern.compile("\\p{Nd}+|\\p{L}+");

    private static final Pattern LAST_NUMBER = Pattern.compile("\\p{Nd}+(?=\\P{Nd}*$)");

    private VersionOrder() {}

    public static int compare(String first, String second) {
        List<String> a = parts(first);
        List<String> b = parts(second);
        int order = 0;
        for (int i = 0; order == 0 && i < Math.max(a.size(), b.size()); i++) {
            order = compareParts(i < a.size() ? a.get(i) : "0", i < b.size() ? b.get(i) : "0");
        }
        return order;
    }

    private static List<String> parts(String version) {
        String counted = version.toLowerCase(Locale.ROOT).replaceAll("^v(?=\\d)|\\+.*", "");
        return PART.matcher(counted).results().map(part -> part.group()).toList();
    }

    /** A word marks a pre-release, so it comes before any number. */
    private static int compareParts(String a, String b) {
        boolean aIsNumber = Character.isDigit(a.charAt(0));
        boolean bIsNumber = Character.isDigit(b.charAt(0));
        if (aIsNumber != bIsNumber) {
            return aIsNumber ? 1 : -1;
        }
        return aIsNumber ? new BigInteger(a).compareTo(new BigInteger(b)) : a.compareTo(b);
    }

    /** Returns a later version by incrementing the last number, so 1.9 gives 1.10. */
    public static String next(String version) {
        String counted = version.replaceFirst("\\+.*", "");
        Matcher last = LAST_NUMBER.matcher(counted);
        return last.find()
                ? counted.substring(0, last.start()) + new BigInteger(last.group()).add(BigInteger.ONE)
                : counted + ".1";
    }
}
