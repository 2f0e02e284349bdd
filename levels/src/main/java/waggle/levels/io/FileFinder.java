package waggle.levels.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the files under one folder that a list of globs selects. Wildcards skip hidden files and backups. */
public final class FileFinder {
    /**
     * What a search found. Paths are relative, {@code /}-separated and spelled as they are stored.
     *
     * @param files the matches of each glob in turn, sorted as {@link FileNames#compareNatural} does, each file once
     * @param unreadable the entries that could not be read or followed, unless a {@code !} glob excludes them
     * @param unmatched the positions of the globs, other than {@code !} ones, that matched nothing
     */
    public record Matches(List<String> files, Map<String, IOException> unreadable, List<Integer> unmatched) {}

    private final Path root;
    private final int maxDepth;
    private final DirectoryCache directoryCache = new DirectoryCache();
    private final Map<String, IOException> unreadable = new TreeMap<>();
    private final Map<Path, BasicFileAttributes> attributeCache = new HashMap<>();
    private final Set<String> visited = new HashSet<>();
    private final List<String> matches = new ArrayList<>();

    private FileFinder(Path root, int maxDepth) {
        this.root = root;
        this.maxDepth = maxDepth;
    }

    /**
     * A {@code !} glob excludes what the globs before it found. At the start of the list, it applies to all globs.
     *
     * @param maxDepth how many segments a path may have: 1 looks in {@code root} alone
     */
    public static Matches find(Path root, List<Glob> globs, int maxDepth) {
        return new FileFinder(root, maxDepth).find(globs);
    }

    private Matches find(List<Glob> globs) {
        Map<String, String> files = new LinkedHashMap<>();
        List<Integer> unmatched = new ArrayList<>();
        for (int i = 0; i < globs.size(); i++) {
            Glob glob = globs.get(i);
            if (glob.excludes()) {
                exclude(glob, files);
                continue;
            }
            matches.clear();
            for (List<String> segments : glob.alternatives()) {
                visited.clear();
                search(root, "", 1, segments, 0);
            }
            if (matches.isEmpty()) {
                unmatched.add(i);
            }
            Map<String, String> sorted = new TreeMap<>(FileNames::compareNatural);
            for (String match : matches) {
                sorted.put(FileNames.toNfc(match), match);
            }
            files.putAll(sorted);
        }
        for (int i = 0; i < globs.size() && globs.get(i).excludes(); i++) {
            exclude(globs.get(i), files);
        }
        return new Matches(List.copyOf(files.values()), unreadable, unmatched);
    }

    private void exclude(Glob glob, Map<String, String> files) {
        files.keySet().removeIf(glob::matches);
        unreadable.keySet().removeIf(path -> glob.matches(path) || glob.matches(path + "/*"));
    }

    private void search(Path folder, String prefix, int depth, List<String> segments, int at) {
        if (depth > maxDepth || !visited.add(prefix + at)) {
            return;
        }
        Map<String, Path> entries;
        try {
            entries = directoryCache.of(folder);
        } catch (IOException e) {
            unreadable.put(prefix.isEmpty() ? "." : prefix.substring(0, prefix.length() - 1), e);
            return;
        }
        String segment = segments.get(at);
        if (Glob.isLiteral(segment)) {
            Path entry = entries.get(segment);
            if (entry != null) {
                visit(entry, prefix, depth, segments, at + 1);
            }
            return;
        }
        boolean anyFolders = segment.equals(Glob.ANY_FOLDERS);
        if (anyFolders) {
            search(folder, prefix, depth, segments, at + 1);
        }
        for (Map.Entry<String, Path> entry : entries.entrySet()) {
            String name = entry.getKey();
            if (!FileNames.isIgnored(name) && (anyFolders || WildcardMatcher.match(segment, name))) {
                visit(entry.getValue(), prefix, depth, segments, anyFolders ? at : at + 1);
            }
        }
    }

    private void visit(Path entry, String prefix, int depth, List<String> segments, int next) {
        String path = prefix + entry.getFileName();
        try {
            BasicFileAttributes attributes = attributes(entry, path);
            if (next == segments.size()) {
                if (FileKinds.isFile(entry, attributes)) {
                    matches.add(path);
                }
            } else if (attributes.isDirectory()) {
                search(entry, path + "/", depth + 1, segments, next);
            }
        } catch (IOException e) {
            unreadable.put(path, e);
        }
    }

    private BasicFileAttributes attributes(Path entry, String path) throws IOException {
        BasicFileAttributes attributes = attributeCache.get(entry);
        if (attributes == null) {
            attributes = Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            attributeCache.put(entry, attributes);
        }
        if (!attributes.isSymbolicLink()) {
            return attributes;
        }
        Path target = SymbolicLinks.follow(entry, root);
        if (Files.isDirectory(target)) {
            // Only a link to a parent folder, or a link inside a linked folder, can form a loop.
            Path realLocation = entry.resolveSibling(".").toRealPath().resolve(entry.getFileName());
            if (realLocation.startsWith(target)
                    || !realLocation.equals(root.toRealPath().resolve(path))) {
                throw SymbolicLinks.invalidLink(entry, "which could lead round in a loop");
            }
        }
        return Files.readAttributes(target, BasicFileAttributes.class);
    }
}
