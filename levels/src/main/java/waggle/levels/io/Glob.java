package waggle.levels.io;

import java.util.ArrayList;
import java.util.List;

/**
 * A pattern for relative paths. {@code *}, {@code ?} and {@code [a-z]} match within a name, {@code **} matches any
 * number of folders, {@code {a,b}} lists alternatives, and a leading {@code !} excludes matches.
 */
public final class Glob {
    static final String ANY_FOLDERS = "**";
    private static final String SPECIAL = "*?[{";
    private static final int MAX_LENGTH = 1024;
    private static final int MAX_ALTERNATIVES = 256;

    private final boolean excludes;
    private final List<List<String>> alternatives = new ArrayList<>();

    private Glob(boolean excludes) {
        this.excludes = excludes;
    }

    /**
     * Throws an {@link IllegalArgumentException} if the pattern is malformed. The exception's message is written to
     * follow the pattern, as in "is empty".
     */
    public static Glob parse(String pattern) {
        if (pattern.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("is longer than " + MAX_LENGTH + " characters");
        }
        Glob glob = new Glob(pattern.startsWith("!"));
        glob.expand(FileNames.toNfc(pattern.substring(glob.excludes ? 1 : 0)).replace('\\', '/'));
        return glob;
    }

    /** Returns a pattern that matches only this path. */
    public static String quote(String path) {
        StringBuilder pattern = new StringBuilder(path.startsWith("!") ? "./" : "");
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            pattern.append(SPECIAL.indexOf(c) < 0 ? String.valueOf(c) : "[" + c + "]");
        }
        return pattern.toString();
    }

    /** Whether the pattern has no wildcard, and so names one file. */
    public static boolean isLiteral(String pattern) {
        for (int i = 0; i < SPECIAL.length(); i++) {
            if (pattern.indexOf(SPECIAL.charAt(i)) >= 0) {
                return false;
            }
        }
        return true;
    }

    public boolean excludes() {
        return excludes;
    }

    /** Whether the pattern, without its {@code !}, matches this {@code /}-separated path. */
    public boolean matches(String path) {
        String[] names = FileNames.toNfc(path).split("/", -1);
        for (List<String> segments : alternatives) {
            if (matches(segments, names)) {
                return true;
            }
        }
        return false;
    }

    List<List<String>> alternatives() {
        return alternatives;
    }

    /** Backtracks only to the latest {@code **} after a mismatch, so no pattern takes exponential time. */
    private static boolean matches(List<String> segments, String[] names) {
        int segment = 0;
        int afterStars = -1;
        int resume = 0;
        for (int name = 0; name < names.length; ) {
            if (segment < segments.size() && segments.get(segment).equals(ANY_FOLDERS)) {
                afterStars = ++segment;
                resume = name;
            } else if (segment < segments.size() && WildcardMatcher.match(segments.get(segment), names[name])) {
                segment++;
                name++;
            } else if (afterStars >= 0) {
                segment = afterStars;
                name = ++resume;
            } else {
                return false;
            }
        }
        return segment == segments.size();
    }

    private void expand(String pattern) {
        int open = -1;
        List<Integer> separators = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c == '[') {
                i = WildcardMatcher.endOfSet(pattern, i);
            } else if (c == '{' && depth++ == 0) {
                open = i;
            } else if (c == ',' && depth == 1) {
                separators.add(i);
            } else if (c == '}' && depth > 0 && --depth == 0) {
                separators.add(i);
                int from = open + 1;
                for (int separator : separators) {
                    expand(pattern.substring(0, open) + pattern.substring(from, separator) + pattern.substring(i + 1));
                    from = separator + 1;
                }
                return;
            }
        }
        if (depth > 0) {
            throw new IllegalArgumentException("has a { that is never closed");
        }
        if (alternatives.size() == MAX_ALTERNATIVES) {
            throw new IllegalArgumentException("has more than " + MAX_ALTERNATIVES + " choices");
        }
        alternatives.add(segments(pattern));
    }

    private static List<String> segments(String pattern) {
        if (pattern.startsWith("/") || pattern.startsWith(":/", 1)) {
            throw new IllegalArgumentException("must be a relative path");
        }
        List<String> segments = new ArrayList<>();
        for (String segment : pattern.split("/", -1)) {
            if (segment.equals("..")) {
                throw new IllegalArgumentException("must not leave the folder with ..");
            }
            if (!segment.isEmpty() && !segment.equals(".")) {
                segments.add(segment);
            }
        }
        if (segments.isEmpty()) {
            throw new IllegalArgumentException("is empty");
        }
        if (segments.get(segments.size() - 1).equals(ANY_FOLDERS)) {
            segments.add("*");
        }
        return segments;
    }
}
