package waggle.levels.format;

import java.util.Collection;
import java.util.Locale;

/** Finds the known word nearest to a misspelled one. */
final class SpellingSuggester {
    private static final int MAX_WORD_LENGTH = 40;

    private SpellingSuggester() {}

    static String nearest(String word, Collection<String> known) {
        String typed =
                word.substring(0, Math.min(MAX_WORD_LENGTH, word.length())).toLowerCase(Locale.ROOT);
        String best = "";
        int bestDistance = Integer.MAX_VALUE;
        for (String candidate : known) {
            int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
            if (distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return best;
    }

    // Counts only insertions and deletions, so two swapped characters cost no more than one wrong one.
    private static int distance(String a, String b) {
        int[] common = new int[b.length() + 1];
        for (int i = 0; i < a.length(); i++) {
            int diagonal = 0;
            for (int j = 1; j <= b.length(); j++) {
                int above = common[j];
                common[j] = a.charAt(i) == b.charAt(j - 1) ? diagonal + 1 : Math.max(above, common[j - 1]);
                diagonal = above;
            }
        }
        return a.length() + b.length() - 2 * common[b.length()];
    }
}
