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
import waggle.levels.io.RetryingFiles;
import waggle.levels.model.Level;
import waggle.levels.pack.LevelFileList;
import waggle.levels.pack.PackFile;
import waggle.levels.pack.PackInfo;
import waggle.levels.pack.PackScaffold;

/** The open pack: its details and its levels. Opening a level of another pack switches to that pack. */
public final class PackProject {
    interface PackChange {
        void apply(PackFolder folder) throws IOException;
    }

    private final Document document;
    private final DocumentFile documentFile;
    private final Prompts prompts;
    private final ChangeNotifier changed = new ChangeNotifier();
    private final Map<String, String> names = new HashMap<>();
    private @Nullable PackFolder folder;
    private @Nullable PackInfo info;
    private List<String> sources = List.of();
    private String selectedSource = "";

    public PackProject(Document document, DocumentFile documentFile, Prompts prompts) {
        this.document = document;
        this.documentFile = documentFile;
        this.prompts = prompts;
        documentFile.changed().listen(() -> {
            documentFile.file().flatMap(AssetResolver::packFolderOf).ifPresent(path -> folder = new PackFolder(path));
            selectedSource = openSource();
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
    public int selectedIndex() {
        return sources.indexOf(selectedSource);
    }

    String selectedSource() {
        return selectedSource;
    }

    public boolean containsOpenLevel() {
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

    /** Rereads the folder. */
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
                    List.of(new Choice("createPack", "Make a pack", () -> create(path)), Choice.CANCEL));
        } else if (opened.read().value().isEmpty()) {
            prompts.showProblems(
                    "The pack cannot be opened",
                    "Nothing has been touched. Mend pack.json in a text editor, then try again.",
                    opened.read().problems(),
                    null,
                    List.of(new Choice("retry", "Try again", () -> open(path)), Choice.CLOSE));
        } else {
            documentFile.confirmClose(() -> {
                folder = opened;
                documentFile.openNew(LevelTemplates.blank(), null);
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
        } else if (document.level().objects().isEmpty() || containsOpenLevel()) {
            scaffold(path, first -> open(path));
        } else {
            prompts.ask(
                    "Start the pack with “" + document.level().name() + "”?",
                    "The open level can be saved into the new pack as its first.",
                    List.of(
                            new Choice("useOpenLevel", "Use this level", () -> createWithOpenLevel(path)),
                            new Choice("useSample", "Use a sample level", () -> scaffold(path, first -> open(path))),
                            Choice.CANCEL));
        }
    }

    public void openLevel(String source) {
        PackFolder pack = folder;
        if (pack != null && !source.equals(openSource())) {
            documentFile.confirmClose(() -> {
                selectedSource = source;
                documentFile.open(pack.file(source), () -> {});
                changed.fire();
            });
        } else {
            selectedSource = source;
        }
        changed.fire();
    }

    /** Saves the open level into the pack, as its last, with its pictures and music. */
    public void addOpenLevel() {
        change(pack -> {
            Path file = pack.unusedFile(document.level().name());
            List<String> order = new ArrayList<>(pack.sources());
            order.add(pack.sourceOf(file));
            documentFile.saveTo(
                    file,
                    () -> applyChange(pack, same -> {
                        same.saveOrder(order);
                        document.edit(
                                "Copy files into pack",
                                AssetImport.copyAssetsIntoPack(document.level(), file, same.path()));
                        if (documentFile.isDirty()) {
                            documentFile.save(() -> {});
                        }
                    }));
        });
    }

    /** Sets some of pack.json's texts, by key. */
    public void saveDetails(Map<String, String> details) {
        change(pack -> pack.saveDetails(details));
    }

    private void createWithOpenLevel(Path path) {
        Set<String> own = Set.copyOf(LevelFileList.find(path, List.of("**/*.json"), SourceLocation.START)
                .sources());
        scaffold(path, sample -> {
            applyChange(new PackFolder(path), pack -> {
                if (!own.contains(pack.sourceOf(sample))) {
                    RetryingFiles.delete(sample);
                }
            });
            folder = new PackFolder(path.toAbsolutePath().normalize());
            refresh();
            if (!containsOpenLevel()) {
                addOpenLevel();
            }
        });
    }

    private void scaffold(Path path, Consumer<Path> made) {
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
    void change(PackChange change) {
        PackFolder pack = Objects.requireNonNull(folder);
        if (pack.read().hasComments()) {
            prompts.ask(
                    "This may drop the comments in pack.json",
                    "The editor cannot keep comments. Notes under keys that start with \"x-\" do survive.",
                    List.of(new Choice("continue", "Go on", () -> applyChange(pack, change)), Choice.CANCEL));
        } else {
            applyChange(pack, change);
        }
    }

    private void applyChange(PackFolder pack, PackChange change) {
        try {
            change.apply(pack);
        } catch (IOException e) {
            prompts.error("The pack was not changed", pack.path() + ": " + FileErrors.cause(e));
        }
        refresh();
    }

    String openSource() {
        PackFolder pack = folder;
        return pack == null
                ? ""
                : documentFile
                        .file()
                        .filter(file -> file.startsWith(pack.path()))
                        .map(pack::sourceOf)
                        .orElse("");
    }
}
