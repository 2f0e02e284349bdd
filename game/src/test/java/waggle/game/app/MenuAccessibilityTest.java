package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import waggle.game.TestLevels;
import waggle.game.player.profile.GameSettings;
import waggle.tooling.catalog.site.SiteBuilder;
import waggle.tooling.pack.store.PackStore;

/** Goes through every screen as a screen reader does, with no key and no pointer. */
class MenuAccessibilityTest extends GameFixture {
    private static final Set<AccessibleRole> ROLES = Set.of(
            AccessibleRole.BUTTON,
            AccessibleRole.TOGGLE_BUTTON,
            AccessibleRole.CHECK_BOX,
            AccessibleRole.SLIDER,
            AccessibleRole.TEXT_FIELD,
            AccessibleRole.SPINNER);

    private final Set<Class<?>> checkedScreens = new HashSet<>();

    private void act(String id, AccessibleAction action) {
        Node control = awaitId(id);
        interact(() -> control.executeAccessibleAction(action));
    }

    private void fire(String id) {
        act(id, AccessibleAction.FIRE);
    }

    private static String nameOf(Node control) {
        Object label = control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY);
        return (String)
                (label instanceof Label named ? named : control).queryAccessibleAttribute(AccessibleAttribute.TEXT);
    }

    /** Checks each control of the screen that has a control with this id. */
    private void checkScreen(String id) {
        awaitId(id);
        onFxThread(() -> {
            var menu = services.engine().menu().orElseThrow();
            checkedScreens.add(menu.getClass());
            List<Node> controls = visibleTree(menu.getRoot())
                    .filter(node -> node instanceof Control && node.isFocusTraversable())
                    .toList();
            Node first = stage.getScene().getFocusOwner();
            assertThat(controls).contains(first);
            assertThat(controls).extracting(Node::getId).doesNotContainNull().doesNotHaveDuplicates();
            assertThat(controls).extracting(MenuAccessibilityTest::nameOf).doesNotHaveDuplicates();
            for (Node control : controls) {
                assertThat(control.queryAccessibleAttribute(AccessibleAttribute.ROLE))
                        .as(control.getId())
                        .isIn(ROLES);
                assertThat(nameOf(control)).as(control.getId()).isNotBlank();
                if (control instanceof Button button) {
                    assertThat(button.getOnAction()).as(control.getId()).isNotNull();
                }
                Bounds bounds = control.localToScene(control.getLayoutBounds());
                assertThat(stage.getScene().getRoot().getLayoutBounds().contains(bounds))
                        .as("%s is inside the window", control.getId())
                        .isTrue();

                control.executeAccessibleAction(AccessibleAction.REQUEST_FOCUS);
                assertThat(visibleTree(menu.getRoot()).filter(MenuAccessibilityTest::isMarked))
                        .as(control.getId())
                        .singleElement()
                        .matches(Node::isFocusWithin);
            }
            first.requestFocus();
            return controls;
        });
    }

    private static boolean isMarked(Node node) {
        return node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("current"));
    }

    @Test
    void everyControlOfEveryScreenHasARoleANameAndAnAction() throws Exception {
        start(TestLevels.EASY, TestLevels.EASY);
        for (int i = 0; i < 7; i++) {
            new PackStore(home()).install(TestLevels.built(folder, "pack" + i, "1", TestLevels.EASY));
        }
        checkScreen("play");
        fire("help");
        checkScreen("switch-page");
        fire("switch-page");
        checkScreen("switch-page");
        fire("back");
        fire("settings");
        checkScreen("mute");
        fire("change-keys");
        checkScreen("default-keys");
        fire("back");
        fire("back");
        fire("packs");
        checkScreen("next-page");
        fire("remove-pack0");
        checkScreen("confirm-removal");
        fire("cancel-removal");
        fire("catalogs");
        checkScreen("address");
        Path packs = TestLevels.built(folder, "orchard", "1", TestLevels.EASY).getParent();
        Path site =
                SiteBuilder.build(packs, folder.resolve("site"), fraction -> {}).output();
        Node address = awaitId("address");
        interact(() -> address.executeAccessibleAction(AccessibleAction.SET_TEXT, site.toString()));
        fire("add");
        awaitText("1 pack from");
        checkScreen("search");
        fire("sources");
        checkScreen("remove-0");
        fire("back");
        fire("back");
        fire("back");
        fire("levels");
        checkScreen("next-tabs");
        fire("level-1");
        fire("hud-pause");
        checkScreen("resume");
        fire("resume");
        fire("launch");
        checkScreen("next");
        fire("next");
        fire("launch");
        fire("next");
        checkScreen("continue");
        fire("continue");
        checkScreen("daily");

        try (Stream<Path> sources = Files.walk(Path.of("src/main/java/waggle/game/menu"))) {
            assertThat(checkedScreens)
                    .extracting(screen -> screen.getSimpleName() + ".java")
                    .containsExactlyInAnyOrderElementsOf(
                            sources.map(file -> file.getFileName().toString())
                                    .filter(name -> name.endsWith("Screen.java"))
                                    .filter(name -> !Set.of("MenuScreen.java", "CelebrationScreen.java")
                                            .contains(name))
                                    .toList());
        }
    }

    @Test
    void aScreenReaderChangesEachKindOfSetting() throws Exception {
        start(TestLevels.EASY);
        fire("settings");
        act("music-volume", AccessibleAction.INCREMENT);
        fire("reduced-motion");
        act("game-speed", AccessibleAction.DECREMENT);

        GameSettings settings = onFxThread(services.profile()::settings);
        assertThat(settings.musicVolume()).isEqualTo(0.6);
        assertThat(settings.reducedMotion()).isTrue();
        assertThat(settings.speed()).isEqualTo(0.75);
    }
}
