package waggle.editor.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import waggle.editor.document.Document;
import waggle.editor.file.DocumentFile;
import waggle.editor.file.FileNameSlugs;
import waggle.editor.file.Prompts;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.operation.AssetPaths;
import waggle.editor.operation.LevelTemplates;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.Level;

/** Adds, duplicates, renames, moves and removes the open pack's levels. */
public final class PackLevelEdits {
    private final PackProject project;
    private final Document document;
    private final DocumentFile documentFile;
    private final Prompts prompts;

    public PackLevelEdits(PackProject project, Document document, DocumentFile documentFile, Prompts prompts) {
        this.project = project;
        this.document = document;
        this.documentFile = documentFile;
        this.prompts = prompts;
    }

    public void add() {
        documentFile.confirmClose(() -> prompts.askText(
                "Add a level",
                "Its name:",
                "Level " + (project.sources().size() + 1),
                name -> project.change(pack -> insert(
                        pack,
                        pack.unusedFile(name),
                        LevelTemplates.blank(name),
                        project.sources().size()))));
    }

    public void duplicate() {
        withSelectedLevelSaved(file -> project.change(pack -> {
            Level copy = document.level().with("name", document.level().name() + " copy");
            insert(
                    pack,
                    PackFolder.unusedFileIn(AssetPaths.folderOf(file), copy.name()),
                    copy,
                    project.selectedIndex() + 1);
        }));
    }

    public void rename() {
        withSelectedLevelSaved(file -> prompts.askText(
                "Rename the level", "Its name:", document.level().name(), name -> {
                    document.edit("Rename level", document.level().with("name", name));
                    documentFile.save(() -> offerFileName(file, name));
                }));
    }

    public void move(int from, int to) {
        project.change(pack -> {
            List<String> order = new ArrayList<>(project.sources());
            order.add(to, order.remove(from));
            pack.saveOrder(order);
        });
    }

    public void remove() {
        String source = project.selectedSource();
        Runnable remove = () -> documentFile.confirmClose(() -> project.change(pack -> {
            int index = project.sources().indexOf(source);
            prompts.showToast("Its file is now " + pack.remove(source));
            documentFile.openNew(LevelTemplates.blank(), null);
            if (!project.sources().isEmpty()) {
                project.openLevel(
                        project.sources().get(Math.min(index, project.sources().size() - 1)));
            }
        }));
        prompts.ask(
                "Remove “" + project.nameOf(source) + "” from the pack?",
                "Its file moves to the pack's " + PackFolder.REMOVED_FOLDER + " folder.",
                List.of(new Choice("remove", "Remove", remove), Choice.CANCEL));
    }

    private void offerFileName(Path file, String name) {
        if (FileNameSlugs.stem(file).equals(FileNameSlugs.slug(name, "level"))) {
            return;
        }
        Path target = PackFolder.unusedFileIn(AssetPaths.folderOf(file), name);
        prompts.ask(
                "Rename its file to " + FileNameSlugs.fileName(target) + " too?",
                "Players' scores are kept under the file's name, so keep it once the pack has been shared.",
                List.of(
                        new Choice(
                                "renameFile",
                                "Rename the file",
                                () -> project.change(pack -> {
                                    pack.move(pack.sourceOf(file), target);
                                    documentFile.open(target, () -> {});
                                })),
                        new Choice("keepFileName", "Keep " + FileNameSlugs.fileName(file), () -> {})));
    }

    private void insert(PackFolder pack, Path file, Level level, int index) throws IOException {
        List<String> order = new ArrayList<>(pack.sources());
        order.add(Math.min(index, order.size()), pack.sourceOf(file));
        RecordWriter.save(PackFolder.withSchema(level, file), file);
        pack.saveOrder(order);
        documentFile.open(file, () -> {});
    }

    private void withSelectedLevelSaved(Consumer<Path> next) {
        Path file = project.path().orElseThrow().resolve(project.selectedSource());
        if (project.selectedSource().equals(project.openSource()) && !documentFile.isDirty()) {
            next.accept(file);
        } else {
            documentFile.confirmClose(() -> documentFile.open(file, () -> next.accept(file)));
        }
    }
}
