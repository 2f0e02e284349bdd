package waggle.levels.io;

/** Matches one name against {@code *}, {@code ?} and {@code [...]}. */
final class WildcardMatcher {
    private WildcardMatcher() {}

    static boolean match(String pattern, String name) {
        int p = 0;
        int afterStar = -1;
        int resume = 0;
        for (int n = 0; n < name.length(); ) {
            if (p < pattern.length() && pattern.charAt(p) == '*') {
                afterStar = ++p;
                resume = n;
                continue;
            }
            int codePoint = name.codePointAt(n);
            int next = p < pattern.length() ? step(pattern, p, codePoint) : -1;
            if (next >= 0) {
                p = next;
                n += Character.charCount(codePoint);
            } else if (afterStar >= 0) {
                p = afterStar;
                resume += Character.charCount(name.codePointAt(resume));
                n = resume;
            } else {
                return false;
            }
        }
        while (p < pattern.length() && pattern.charAt(p) == '*') {
            p++;
        }
        return p == pattern.length();
    }

    /** Returns the index of the {@code ]} that closes the set that starts at {@code open}. */
    static int endOfSet(String pattern, int open) {
        int close = pattern.indexOf(']', open + (pattern.startsWith("!", open + 1) ? 3 : 2));
        if (close < 0 || pattern.lastIndexOf('/', close) > open) {
            throw new IllegalArgumentException("has a [ that is never closed");
        }
        return close;
    }

    /**
     * Returns the index after the pattern element at {@code p} if that element matches the code point, and otherwise
     * -1.
     */
    private static int step(String pattern, int p, int codePoint) {
        int wanted = pattern.codePointAt(p);
        if (wanted != '[') {
            return wanted == '?' || wanted == codePoint ? p + Character.charCount(wanted) : -1;
        }
        int close = endOfSet(pattern, p);
        boolean negated = pattern.charAt(p + 1) == '!';
        int[] set = pattern.substring(p + (negated ? 2 : 1), close).codePoints().toArray();
        boolean found = false;
        for (int i = 0; i < set.length; ) {
            boolean range = i + 2 < set.length && set[i + 1] == '-';
            found |= codePoint >= set[i] && codePoint <= set[range ? i + 2 : i];
            i += range ? 3 : 1;
        }
        return found != negated ? close + 1 : -1;
    }
}
