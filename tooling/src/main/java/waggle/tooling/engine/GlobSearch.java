package waggle.tooling.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import waggle.levels.io.FileFinder;
import waggle.levels.io.Glob;

/** The files that a list of globs selects, apart from the build's own outputs and cache. */
record GlobSearch(List<String> files, Map<String, IOException> unreadable) {
    /** NUL is the only character that cannot occur in a path. */
    private static final String SEPARATOR = "\0";

    static String query(List<String> globs, int maxDepth) {
        return maxDepth + SEPARATOR + String.join(SEPARATOR, globs);
    }

    static String describe(String query) {
        return query.substring(query.indexOf(SEPARATOR) + 1).replace(SEPARATOR, " ");
    }

    static GlobSearch run(BuildSettings settings, String query) {
        String[] parts = query.split(SEPARATOR, 0);
        List<Glob> globs = new ArrayList<>();
        for (String pattern : Arrays.asList(parts).subList(1, parts.length)) {
            try {
                globs.add(Glob.parse(pattern));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("The glob " + pattern + " " + e.getMessage(), e);
            }
        }
        for (var folder : List.of(settings.outputFolder(), settings.cacheFolder())) {
            if (folder.startsWith(settings.root()) && !folder.equals(settings.root())) {
                globs.add(Glob.parse("!" + Glob.quote(settings.name(folder)) + "/**"));
            }
        }
        FileFinder.Matches found = FileFinder.find(settings.root(), globs, Integer.parseInt(parts[0]));
        return new GlobSearch(found.files(), new TreeMap<>(found.unreadable()));
    }

    String fingerprint() {
        return String.join(SEPARATOR, files) + SEPARATOR + SEPARATOR + unreadable;
    }
}
