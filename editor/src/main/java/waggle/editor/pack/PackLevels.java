package waggle.editor.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import waggle.editor.document.Document;
import waggle.editor.edit.References;
import waggle.editor.edit.Templates;
import waggle.editor.file.FileNames;
import waggle.editor.file.Prompts;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.file.Session;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.Level;

/** Adds, duplicates, renames, moves and removes the open pack's levels. */
public final class PackLevels {
    private final PackProject project;
    private final Document document;
    private final Session session;
    private final Prompts prompts;

    public PackLevels(PackProject project, Document document, Session session, Prompts prompts) {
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
                        Templates.blank(name),
                        project.sources().size()))));
    }

    public void duplicate() {
        withChosenSaved(file -> project.change(pack -> {
            Level copy = document.level().with("name", document.level().name() + " copy");
            insert(
                    pack,
                    PackFolder.freshFileIn(References.folderOf(file), copy.name()),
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
            session.begin(Templates.blank(), null);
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
        if (FileNames.stem(file).equals(FileNames.slug(name, "level"))) {
            return;
        }
        Path target = PackFolder.freshFileIn(References.folderOf(file), name);
        prompts.ask(
                "Rename its file to " + FileNames.of(target) + " too?",
                "Players' scores are kept under the file's name, so keep it once the pack has been shared.",
                List.of(
                        new Choice(
                                "Rename the file",
                                () -> project.change(pack -> {
                                    pack.move(pack.sourceOf(file), target);
                                    session.open(target, () -> {});
                                })),
                        new Choice("Keep " + FileNames.of(file), () -> {})));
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
