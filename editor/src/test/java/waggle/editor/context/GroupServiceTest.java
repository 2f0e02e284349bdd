package waggle.editor.context;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.editor.HeadlessEditor;
import waggle.editor.document.DocumentState;
import waggle.editor.document.ObjectFlag;
import waggle.editor.file.StampLibrary;
import waggle.editor.inspector.ObjectTree;
import waggle.editor.operation.AlignmentEdge;
import waggle.editor.tool.PointerState;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Flower;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.tooling.asset.LevelChecks;

class GroupServiceTest {
    private HeadlessEditor editor;
    private GroupService groups;

    @BeforeEach
    void twoGroupedFlowersAndALooseOne(@TempDir Path home) {
        editor = new HeadlessEditor(home).with(flower("a", 300, 100), flower("b", 500, 140), flower("c", 800, 400));
        groups = editor.context.groups;
        editor.select("a", "b");
        groups.group();
        editor.select();
    }

    @Test
    void aGroupIsPickedAndMovedWhole() {
        editor.drag(300, 100, 330, 220);
        assertThat(editor.positions()).containsExactly(new Point(330, 220), new Point(530, 260), new Point(800, 400));

        editor.click(800, 400);
        PointerState shiftClick = new PointerState(new Point(530, 260), true, false, false, 1);
        editor.click(shiftClick);
        assertThat(editor.document.selection()).containsExactlyInAnyOrder("a", "b", "c");
        editor.click(shiftClick);
        assertThat(editor.document.selection()).containsExactly("c");

        editor.drag(250, 150, 380, 280);
        assertThat(editor.document.selection()).containsExactlyInAnyOrder("a", "b");
        editor.select();
        editor.context.toolManager.selectUnder(PointerState.at(330, 220));
        assertThat(editor.document.selection()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aDoubleClickPicksOneMemberAndClicksStayInsideUntilTheGroupIsLeft() {
        editor.doubleClick(300, 100);
        assertThat(editor.document.selection()).containsExactly("a");
        editor.drag(500, 140, 500, 240);
        assertThat(editor.positions()).startsWith(new Point(300, 100), new Point(500, 240));

        editor.click(800, 400);
        editor.click(300, 100);
        assertThat(editor.document.selection()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aCopyOfAGroupGetsItsOwnNameAndACopyOfOneMemberNone() {
        editor.select("a", "b");
        editor.context.clipboard.duplicate();
        editor.select("a");
        editor.context.clipboard.duplicate();

        assertThat(groupNames()).containsExactly("Group 1", "Group 1", "", "Group 2", "Group 2", "");
    }

    @Test
    void renamingRefusesATakenNameAndOthersJoinOrLeave() {
        editor.select("c");
        editor.type("group", " bed ");
        editor.select("a");
        groups.rename();
        editor.prompts.type("bed");
        assertThat(groupNames()).containsExactly("Group 1", "Group 1", "bed");
        editor.prompts.type("row");
        assertThat(groupNames()).containsExactly("row", "row", "bed");

        editor.select("c");
        groups.ungroup();
        editor.context.edits.selectAll();
        groups.group();
        assertThat(groupNames()).containsExactly("row", "row", "row");
        groups.ungroup();
        assertThat(editor.text()).contains("\"format\": 1").doesNotContain("group");
    }

    @Test
    void aGroupAlignsAsOneThing() {
        editor.context.edits.selectAll();
        editor.context.edits.align(AlignmentEdge.BOTTOM);

        assertThat(editor.positions()).containsExactly(new Point(300, 360), new Point(500, 400), new Point(800, 400));
    }

    @ParameterizedTest
    @EnumSource
    void aLockedOrHiddenGroupIsOutOfReachInItsOwnTabAndStaysInTheFile(ObjectFlag flag) {
        String text = editor.text();
        editor.click(300, 100);
        groups.flagSelection(flag);
        assertThat(editor.document.selection()).isEmpty();

        editor.drag(300, 100, 900, 500);
        assertThat(editor.document.selection()).containsExactly("c");
        editor.context.edits.selectAll();
        assertThat(editor.document.selection()).containsExactly("c");
        assertThat(editor.text()).isEqualTo(text);

        DocumentState tab = editor.document.state();
        editor.with(flower("a", 300, 100));
        assertThat(groups.hasFlagged()).isFalse();
        editor.document.show(tab);
        assertThat(groups.hasFlagged()).isTrue();
        groups.clearFlags();
        editor.click(300, 100);
        assertThat(editor.document.selection()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void theTreeOpensToASelectedMemberAndToAFilter() {
        ObjectTree tree = new ObjectTree(editor.document);
        assertThat(tree.rows("")).map(row -> String.join("+", row.ids())).containsExactly("", "c", "b+a");
        assertThat(tree.rows("GROUP 1")).map(row -> String.join("+", row.ids())).containsExactly("b+a", "b", "a");

        editor.select("a");
        tree.expandToSelection();
        assertThat(tree.selectedIndexes(tree.rows(""))).containsExactly(4);
        editor.select("a", "b");
        assertThat(tree.selectedIndexes(tree.rows(""))).containsExactly(2);
    }

    @Test
    void aRowIsNamedAndFoundByItsLook() {
        editor.with(flower("flower-x1", 300, 100), flower("mine", 500, 100));
        editor.select("flower-x1");
        editor.context.inspect().property("species").set(Flower.Species.POPPY);
        ObjectTree tree = new ObjectTree(editor.document);
        assertThat(tree.rows("flower"))
                .map(row -> row.name() + " " + row.detail())
                .containsExactly("Flower mine", "Poppy x1");
        assertThat(tree.rows("popp")).flatMap(ObjectTree.ObjectRow::ids).containsExactly("flower-x1");
    }

    @Test
    void everyBuiltInStampFitsANewLevelAsOneGroupWithNoProblems() {
        assertThat(StampLibrary.builtIn()).hasSizeGreaterThanOrEqualTo(8).allSatisfy(stamp -> {
            editor.with();
            editor.context.stampService.useStamp(stamp);
            editor.click(680, 300);
            assertThat(groupNames()).hasSameSizeAs(stamp.objects()).containsOnly(stamp.name());
            assertThat(LevelChecks.of(LevelReader.parse(editor.text(), "stamped.json")))
                    .isEmpty();
        });
    }

    private List<String> groupNames() {
        return editor.objects().stream().map(LevelObject::group).toList();
    }
}
