package waggle.editor.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.Document;
import waggle.editor.file.AssetImport;
import waggle.editor.file.DocumentFile;
import waggle.editor.file.Prompts;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.operation.LevelTemplates;
import waggle.levels.asset.AssetResolver;
import waggle.levels.format.LevelReader;
import waggle.levels.format.SourceLocation;
import waggle.levels.io.FileErrors;
import waggle.levels.model.Level;
import waggle.levels.pack.LevelFileList;
import waggle.levels.pack.PackFile;
import waggle.levels.pack.PackInfo;
import waggle.levels.pack.PackScaffold;

/** The open pack: its details and its levels. It follows the open level into whichever pack that belongs to. */
public final class PackProject {
    interface Change {
        void make(PackFolder folder) throws IOException;
    }

    private final Document document;
    private final DocumentFile session;
    private final Prompts prompts;
    private final ChangeNotifier changed = new ChangeNotifier();
    private final Map<String, String> names = new HashMap<>();
    private @Nullable PackFolder folder;
    private @Nullable PackInfo info;
    private List<String> sources = List.of();
    private String chosen = "";

    public PackProject(Document document, DocumentFile session, Prompts prompts) {
        this.document = document;
        this.session = session;
        this.prompts = prompts;
        session.changed().listen(() -> {
            session.file().flatMap(AssetResolver::packFolderOf).ifPresent(path -> folder = new PackFolder(path));
            chosen = openSource();
            refresh();
        });
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public Optional<PackInfo> info() {
        return Optional.ofNullable(info);
    }

    public Optional<Path> path() {
        return Optional.ofNullable(folder).map(PackFolder::path);
    }

    public List<String> sources() {
        return sources;
    }

    /** The level that the pack's actions apply to: the open one, or one that was chosen but does not parse. */
    public int chosenIndex() {
        return sources.indexOf(chosen);
    }

    String chosen() {
        return chosen;
    }

    public boolean holdsOpenLevel() {
        return sources.contains(openSource());
    }

    /** A level's name, read when first asked for. */
    public String nameOf(String source) {
        PackFolder pack = folder;
        if (pack == null || source.equals(openSource())) {
            return document.level().name();
        }
        return names.computeIfAbsent(
                source,
                key -> LevelReader.read(pack.file(key)).value().map(Level::name).orElse("(has errors)"));
    }

    /** Looks at the folder again. */
    public void refresh() {
        names.clear();
        info = folder == null ? null : folder.read().value().orElse(null);
        sources = folder == null ? List.of() : folder.sources();
        changed.fire();
    }

    public void open(Path path) {
        PackFolder opened = new PackFolder(path.toAbsolutePath().normalize());
        if (!Files.exists(path.resolve(PackFile.NAME))) {
            prompts.ask(
                    "Make this folder a pack?",
                    opened.path() + " has no pack.json yet.",
                    List.of(new Choice("Make a pack", () -> create(path)), Choice.CANCEL));
        } else if (opened.read().value().isEmpty()) {
            prompts.showProblems(
                    "The pack cannot be opened",
                    "Nothing has been touched. Mend pack.json in a text editor, then try again.",
                    opened.read().problems(),
                    null,
                    List.of(new Choice("Try again", () -> open(path)), Choice.CLOSE));
        } else {
            session.leave(() -> {
                folder = opened;
                session.begin(LevelTemplates.blank(), null);
                sources.stream().findFirst().ifPresent(this::openLevel);
            });
        }
    }

    public void chooseNew() {
        prompts.chooseFolder("Choose or make a folder for the pack", this::create);
    }

    /** Makes a pack, and offers to put the open level into it if that has no pack yet. */
    public void create(Path path) {
        if (Files.exists(path.resolve(PackFile.NAME))) {
            open(path);
        } else if (document.level().objects().isEmpty() || holdsOpenLevel()) {
            make(path, first -> open(path));
        } else {
            prompts.ask(
                    "Start the pack with “" + document.level().name() + "”?",
                    "The open level can be saved into the new pack as its first.",
                    List.of(
                            new Choice("Use this level", () -> makeRoundOpenLevel(path)),
                            new Choice("Use a sample level", () -> make(path, first -> open(path))),
                            Choice.CANCEL));
        }
    }

    public void openLevel(String source) {
        PackFolder pack = folder;
        if (pack != null && !source.equals(openSource())) {
            session.leave(() -> {
                chosen = source;
                session.open(pack.file(source), () -> {});
                changed.fire();
            });
        } else {
            chosen = source;
        }
        changed.fire();
    }

    /** Saves the open level into the pack, as its last, with its pictures and music. */
    public void adoptOpenLevel() {
        change(pack -> {
            Path file = pack.freshFile(document.level().name());
            List<String> order = new ArrayList<>(pack.sources());
            order.add(pack.sourceOf(file));
            session.saveTo(
                    file,
                    () -> attempt(pack, same -> {
                        same.order(order);
                        document.edit(
                                "Copy files into pack", AssetImport.gathered(document.level(), file, same.path()));
                        if (session.isDirty()) {
                            session.save(() -> {});
                        }
                    }));
        });
    }

    /** Sets some of pack.json's texts, by key. */
    public void describe(Map<String, String> details) {
        change(pack -> pack.describe(details));
    }

    private void makeRoundOpenLevel(Path path) {
        Set<String> own = Set.copyOf(LevelFileList.find(path, List.of("**/*.json"), SourceLocation.START)
                .sources());
        make(path, sample -> {
            attempt(new PackFolder(path), pack -> {
                if (!own.contains(pack.sourceOf(sample))) {
                    Files.delete(sample);
                }
            });
            folder = new PackFolder(path.toAbsolutePath().normalize());
            refresh();
            if (!holdsOpenLevel()) {
                adoptOpenLevel();
            }
        });
    }

    private void make(Path path, Consumer<Path> made) {
        Path sample;
        try {
            sample = PackScaffold.create(path);
        } catch (IOException e) {
            prompts.error("The pack was not made", path + ": " + FileErrors.cause(e));
            return;
        }
        made.accept(sample);
    }

    /** Changes the folder, once the user has agreed to lose any comments in pack.json. */
    void change(Change change) {
        PackFolder pack = Objects.requireNonNull(folder);
        if (pack.read().hasComments()) {
            prompts.ask(
                    "This may drop the comments in pack.json",
                    "The editor cannot keep comments. Notes under keys that start with \"x-\" do survive.",
                    List.of(new Choice("Go on", () -> attempt(pack, change)), Choice.CANCEL));
        } else {
            attempt(pack, change);
        }
    }

    private void attempt(PackFolder pack, Change change) {
        try {
            change.make(pack);
        } catch (IOException e) {
            prompts.error("The pack was not changed", pack.path() + ": " + FileErrors.cause(e));
        }
        refresh();
    }

    String openSource() {
        PackFolder pack = folder;
        return pack == null
                ? ""
                : session.file()
                        .filter(file -> file.startsWith(pack.path()))
                        .map(pack::sourceOf)
                        .orElse("");
    }
}
