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
    private final DocumentFile session;
    private final Prompts prompts;

    public PackLevelEdits(PackProject project, Document document, DocumentFile session, Prompts prompts) {
        this.project = project;
        this.document = document;
        this.session = session;
        this.prompts = prompts;
    }

    public void add() {
        session.leave(() -> prompts.askText(
                "Add a level",
                "Its name:",
                "Level " + (project.sources().size() + 1),
                name -> project.change(pack -> insert(
                        pack,
                        pack.freshFile(name),
                        LevelTemplates.blank(name),
                        project.sources().size()))));
    }

    public void duplicate() {
        withChosenSaved(file -> project.change(pack -> {
            Level copy = document.level().with("name", document.level().name() + " copy");
            insert(
                    pack,
                    PackFolder.freshFileIn(AssetPaths.folderOf(file), copy.name()),
                    copy,
                    project.chosenIndex() + 1);
        }));
    }

    public void rename() {
        withChosenSaved(file -> prompts.askText(
                "Rename the level", "Its name:", document.level().name(), name -> {
                    document.edit("Rename level", document.level().with("name", name));
                    session.save(() -> offerFileName(file, name));
                }));
    }

    public void move(int from, int to) {
        project.change(pack -> {
            List<String> order = new ArrayList<>(project.sources());
            order.add(to, order.remove(from));
            pack.order(order);
        });
    }

    public void remove() {
        String source = project.chosen();
        Runnable remove = () -> session.leave(() -> project.change(pack -> {
            int index = project.sources().indexOf(source);
            prompts.note("Its file is now " + pack.remove(source));
            session.begin(LevelTemplates.blank(), null);
            if (!project.sources().isEmpty()) {
                project.openLevel(
                        project.sources().get(Math.min(index, project.sources().size() - 1)));
            }
        }));
        prompts.ask(
                "Remove “" + project.nameOf(source) + "” from the pack?",
                "Its file moves to the pack's " + PackFolder.REMOVED + " folder.",
                List.of(new Choice("Remove", remove), Choice.CANCEL));
    }

    private void offerFileName(Path file, String name) {
        if (FileNameSlugs.stem(file).equals(FileNameSlugs.slug(name, "level"))) {
            return;
        }
        Path target = PackFolder.freshFileIn(AssetPaths.folderOf(file), name);
        prompts.ask(
                "Rename its file to " + FileNameSlugs.of(target) + " too?",
                "Players' scores are kept under the file's name, so keep it once the pack has been shared.",
                List.of(
                        new Choice(
                                "Rename the file",
                                () -> project.change(pack -> {
                                    pack.move(pack.sourceOf(file), target);
                                    session.open(target, () -> {});
                                })),
                        new Choice("Keep " + FileNameSlugs.of(file), () -> {})));
    }

    private void insert(PackFolder pack, Path file, Level level, int index) throws IOException {
        List<String> order = new ArrayList<>(pack.sources());
        order.add(Math.min(index, order.size()), pack.sourceOf(file));
        RecordWriter.save(PackFolder.withSchema(level, file), file);
        pack.order(order);
        session.open(file, () -> {});
    }

    private void withChosenSaved(Consumer<Path> next) {
        Path file = project.path().orElseThrow().resolve(project.chosen());
        if (project.chosen().equals(project.openSource()) && !session.isDirty()) {
            next.accept(file);
        } else {
            session.leave(() -> session.open(file, () -> next.accept(file)));
        }
    }
}
