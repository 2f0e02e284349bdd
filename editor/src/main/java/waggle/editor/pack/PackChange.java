package waggle.editor.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import waggle.editor.file.LevelRelocation;
import waggle.editor.file.LevelTab;
import waggle.editor.file.LevelTabs;
import waggle.editor.operation.AssetPaths;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FileNames;
import waggle.levels.io.FolderEntries;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.levels.model.Level;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;

/**
 * A change to a pack's folder. It describes an operation rather than the resulting files, so it keeps whatever other
 * programs have changed meanwhile. It never deletes or overwrites a level.
 */
sealed interface PackChange {
    /** Makes the change, and returns the change that undoes it. */
    PackChange apply(PackFolder pack, LevelTabs tabs) throws IOException;

    /** The level to highlight afterwards; empty if there is none. */
    String source();

    /** The files whose comments this change may drop. */
    default List<Path> filesWithComments(PackFolder pack) {
        return pack.read().hasComments() ? List.of(pack.file(PackFile.NAME)) : List.of();
    }

    /** The tabs that this change closes. */
    default List<LevelTab> closedTabs(PackFolder pack, LevelTabs tabs) {
        return List.of();
    }

    /** Writes a new level to a file that does not exist, and opens it. */
    record AddLevel(String source, int index, Level level) implements PackChange {
        @Override
        public PackChange apply(PackFolder pack, LevelTabs tabs) throws IOException {
            Path file = pack.file(source);
            Path draft = FolderEntries.unusedFile(AssetPaths.folderOf(file), ".new-level", ".tmp");
            try {
                RecordWriter.save(LevelRelocation.withPackSchema(level, file), draft, Ownership.NEW_FILE);
                pack.move(draft, file, pack.orderWith(source, index));
            } finally {
                SafeFiles.delete(draft, Ownership.TEMPORARY_FILE);
            }
            tabs.open(file, () -> {});
            return new RemoveLevel(source);
        }
    }

    /** Moves a level's file to the folder of removed levels. */
    record RemoveLevel(String source) implements PackChange {
        @Override
        public PackChange apply(PackFolder pack, LevelTabs tabs) throws IOException {
            int index = pack.indexOf(source);
            List<LevelTab> closed = closedTabs(pack, tabs);
            Path file = pack.file(source);
            Path removed =
                    FolderEntries.unusedFile(pack.file(PackFolder.REMOVED_FOLDER), FileNames.stem(file), ".json");
            pack.move(file, removed, pack.orderWithout(source));
            tabs.remove(closed);
            return new RestoreLevel(source, index, removed, closed);
        }

        @Override
        public List<LevelTab> closedTabs(PackFolder pack, LevelTabs tabs) {
            return tabs.find(pack.file(source)).stream().toList();
        }
    }

    /** Brings a removed level back, with the tab that it had. */
    record RestoreLevel(String source, int index, Path removed, List<LevelTab> formerTabs) implements PackChange {
        @Override
        public PackChange apply(PackFolder pack, LevelTabs tabs) throws IOException {
            pack.move(removed, pack.file(source), pack.orderWith(source, index));
            try {
                SafeFiles.deleteFolderIfEmpty(AssetPaths.folderOf(removed));
            } catch (IOException e) {
                // The level is back, and an empty folder does no harm.
            }
            if (tabs.find(pack.file(source)).isEmpty()) {
                formerTabs.forEach(tabs::reopen);
            }
            return new RemoveLevel(source);
        }
    }

    /** Gives a file in the pack's folder a place in the playing order. */
    record ListLevel(String source, int index) implements PackChange {
        @Override
        public PackChange apply(PackFolder pack, LevelTabs tabs) throws IOException {
            if (Files.notExists(pack.file(source))) {
                throw new IOException(source + " is gone");
            }
            pack.saveOrder(pack.orderWith(source, index));
            return new UnlistLevel(source);
        }
    }

    /** Takes a level out of the playing order, and leaves its file where it is. */
    record UnlistLevel(String source) implements PackChange {
        @Override
        public PackChange apply(PackFolder pack, LevelTabs tabs) throws IOException {
            int index = pack.indexOf(source);
            pack.saveOrder(pack.orderWithout(source));
            return new ListLevel(source, index);
        }
    }

    record MoveLevel(String source, int index) implements PackChange {
        @Override
        public PackChange apply(PackFolder pack, LevelTabs tabs) throws IOException {
            int oldIndex = pack.indexOf(source);
            pack.saveOrder(pack.orderWith(source, index));
            return new MoveLevel(source, oldIndex);
        }
    }

    /** Renames a level's file. The level itself is renamed too, unless its name has been changed in the meantime. */
    record RenameLevel(String oldSource, String source, String oldName, String name) implements PackChange {
        @Override
        public PackChange apply(PackFolder pack, LevelTabs tabs) throws IOException {
            List<String> order = new ArrayList<>(pack.sources());
            List<String> oldOrder = List.copyOf(order);
            order.set(pack.indexOf(oldSource), source);
            Path from = pack.file(oldSource);
            Path to = pack.file(source);
            Optional<LevelTab> tab = tabs.find(from);
            byte[] bytes = Files.readAllBytes(from);
            ParseResult<Level> parsed = LevelReader.read(bytes, from.toString());
            Level level = parsed.value()
                    .orElseThrow(() -> new IOException(parsed.errors().get(0).toString()));
            if (!from.equals(to)) {
                pack.move(from, to, order);
            }
            try {
                if (!renamed(level).equals(level)) {
                    RecordWriter.save(renamed(level), to, Ownership.NAMED_BY_USER);
                }
            } catch (IOException e) {
                if (!from.equals(to)) {
                    pack.move(to, from, oldOrder);
                }
                throw e;
            }
            tab.ifPresent(open -> open.followRename(to, Sha256.of(bytes), this::renamed));
            return new RenameLevel(source, oldSource, name, oldName);
        }

        @Override
        public List<Path> filesWithComments(PackFolder pack) {
            List<Path> files =
                    new ArrayList<>(source.equals(oldSource) ? List.of() : PackChange.super.filesWithComments(pack));
            if (LevelReader.read(pack.file(oldSource)).hasComments()) {
                files.add(pack.file(oldSource));
            }
            return files;
        }

        private Level renamed(Level level) {
            return level.name().equals(oldName) ? level.with("name", name) : level;
        }
    }

    /** Sets keys of pack.json, each given as text. A key in {@code expected} is set only if it still has that value. */
    record SetDetails(Map<String, String> details, Map<String, String> expected) implements PackChange {
        @Override
        public PackChange apply(PackFolder pack, LevelTabs tabs) throws IOException {
            PackInfo info = pack.info();
            Map<String, String> before = new HashMap<>();
            Map<String, String> after = new HashMap<>();
            details.forEach((key, value) -> {
                String now = PackDetails.text(info, key);
                if (expected.getOrDefault(key, now).equals(now)) {
                    before.put(key, now);
                    after.put(key, value);
                }
            });
            if (!before.equals(after)) {
                PackFile.save(PackDetails.with(info, after), pack.path());
            }
            return new SetDetails(before, after);
        }

        @Override
        public String source() {
            return "";
        }
    }
}
