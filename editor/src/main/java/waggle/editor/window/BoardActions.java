package waggle.editor.window;

import static javafx.scene.input.KeyCode.*;
import static waggle.editor.action.Shortcut.*;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorAction;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.analysis.SolverController;
import waggle.editor.context.EditorContext;
import waggle.editor.document.Document;
import waggle.editor.inspector.NumberText;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.settings.PreferencesStore;
import waggle.editor.tool.ToolManager;
import waggle.editor.tool.Viewport;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Kind;

/** The Tools, View and Level menus. */
final class BoardActions {
    private static final double ZOOM_STEP = 1.25;
    private static final Map<Kind, KeyCode> PLACING_KEYS = Map.of(
            Kind.FLOWER,
            F,
            Kind.WASP,
            W,
            Kind.WALL,
            B,
            Kind.SPEED_STRIP,
            D,
            Kind.WORMHOLE,
            H,
            Kind.TEXT,
            T,
            Kind.POLYGON,
            P,
            Kind.BOX,
            R);

    private BoardActions() {}

    static String placing(Kind kind) {
        return "Place " + kind.label().toLowerCase(Locale.ROOT);
    }

    static void defineTools(ActionRegistry actions, ToolManager toolbox) {
        ActionGroup tools = actions.group("Tools");
        tools.add("Select and move", toolbox::useSelect)
                .icon(MaterialDesignC.CURSOR_DEFAULT_OUTLINE)
                .keys(plain(S), plain(V))
                .showing(() -> toolbox.isUsing(ToolManager.SELECT));
        tools.add("Aim the live flight", toolbox::useAim)
                .icon(MaterialDesignB.BULLSEYE_ARROW)
                .keys(plain(A))
                .showing(() -> toolbox.isUsing(ToolManager.AIM));
        for (Kind.Category group : Kind.Category.values()) {
            ActionGroup kinds = group == Kind.Category.DECORATION
                    ? actions.submenu("Tools", "Decorations")
                    : actions.group("Tools");
            for (Kind kind : Kind.values()) {
                if (kind.category() == group) {
                    EditorAction place = kinds.add(placing(kind), () -> toolbox.usePlace(kind))
                            .showing(() -> toolbox.isUsing(kind));
                    Optional.ofNullable(PLACING_KEYS.get(kind)).ifPresent(key -> place.keys(plain(key)));
                }
            }
        }
    }

    static void defineView(ActionRegistry actions, EditorContext context) {
        Viewport viewport = context.viewport;
        ActionGroup zoom = actions.group("View");
        zoom.add("Zoom in", () -> viewport.zoomBy(ZOOM_STEP))
                .icon(MaterialDesignM.MAGNIFY_PLUS_OUTLINE)
                .keys(ctrl(PLUS), plain(PLUS));
        zoom.add("Zoom out", () -> viewport.zoomBy(1 / ZOOM_STEP))
                .icon(MaterialDesignM.MAGNIFY_MINUS_OUTLINE)
                .keys(ctrl(MINUS), plain(MINUS));
        zoom.add("Actual size", () -> viewport.zoomBy(1 / viewport.zoom())).keys(ctrl(DIGIT0));
        zoom.add("Fit the board", context::fitBoard)
                .icon(MaterialDesignF.FIT_TO_PAGE_OUTLINE)
                .keys(ctrl(DIGIT1), ctrl(SLASH));
        zoom.add("Fit the selection", () -> viewport.fit(ObjectGeometry.bounds(context.document.selected())))
                .keys(ctrl(DIGIT2))
                .when(() -> !context.document.selection().isEmpty());

        PreferencesStore settings = context.settings;
        ActionGroup grid = actions.group("View");
        preference(grid, "Show grid", settings, "showGrid")
                .icon(MaterialDesignG.GRID)
                .keys(ctrl(G));
        preference(grid, "Snap to grid", settings, "snapToGrid")
                .icon(MaterialDesignD.DOTS_GRID)
                .keys(ctrlShift(G));
        preference(grid, "Snap to objects", settings, "snapToObjects").icon(MaterialDesignM.MAGNET);
        preference(grid, "Lock decorations", settings, "lockDecorations")
                .icon(MaterialDesignL.LOCK_OUTLINE)
                .keys(ctrl(L));
        grid.add("Grid step…", () -> askGridStep(context));

        preference(actions.group("View"), "Dark theme", settings, "dark").icon(MaterialDesignT.THEME_LIGHT_DARK);
    }

    static void defineLevel(ActionRegistry actions, EditorContext context, Runnable play) {
        FlightPreview flight = context.flight;
        SolverController solver = context.solver;
        Document document = context.document;
        TimelinePlayer time = new TimelinePlayer(flight);
        BooleanSupplier hasProof = () -> document.level().proof() != null;

        ActionGroup level = actions.group("Level");
        level.add("Play-test", () -> {
                    time.halt(0);
                    solver.stop();
                    play.run();
                })
                .icon(MaterialDesignP.PLAY)
                .keys(plain(F5));
        level.add("Level settings", () -> document.select(List.of())).icon(MaterialDesignT.TUNE);

        ActionGroup live = actions.group("Level");
        live.add("Show live flight", () -> flight.setShown(!flight.isShown()))
                .icon(MaterialDesignE.EYE_OUTLINE)
                .keys(plain(L))
                .showing(flight::isShown);
        live.add("Run time", time::toggle)
                .icon(MaterialDesignP.PLAY_PAUSE)
                .keys(plain(K))
                .showing(time::isRunning);
        live.add("Rewind time", () -> time.halt(0))
                .icon(MaterialDesignS.SKIP_BACKWARD)
                .keys(plain(J))
                .when(() -> flight.tick() > 0);

        ActionGroup proof = actions.group("Level");
        proof.add("Keep flight as proof", flight::keepAsProof)
                .icon(MaterialDesignS.SHIELD_CHECK_OUTLINE)
                .keys(plain(F7))
                .when(flight::canProve);
        proof.add(
                        "Show the proof",
                        () -> flight.show(
                                Objects.requireNonNull(document.level().proof()), FlightPreview.Source.PROOF))
                .when(hasProof);
        proof.add(
                        "Remove the proof",
                        () -> document.edit("Remove proof", document.level().withProof(null)))
                .when(hasProof);

        ActionGroup solve = actions.group("Level");
        solve.add("Solve", () -> solver.start(SolverController.QUICK))
                .icon(MaterialDesignA.AUTO_FIX)
                .keys(plain(F6))
                .when(() -> !solver.isRunning());
        solve.add("Solve for a minute", () -> solver.start(SolverController.THOROUGH))
                .keys(shift(F6))
                .when(() -> !solver.isRunning());
        solve.add("Stop solving", solver::stop).icon(MaterialDesignS.STOP).when(solver::isRunning);
        solve.add("Show where flights go", solver::toggleOverlay)
                .icon(MaterialDesignB.BLUR)
                .keys(plain(M))
                .showing(solver::showsOverlay);
    }

    private static EditorAction preference(ActionGroup group, String label, PreferencesStore settings, String key) {
        BooleanSupplier isOn = () -> Objects.equals(settings.get().descriptor().get(settings.get(), key), true);
        return group.add(label, () -> settings.set(key, !isOn.getAsBoolean())).showing(isOn);
    }

    private static void askGridStep(EditorContext context) {
        FieldDescriptor field =
                context.settings.get().descriptor().field("gridStep").orElseThrow();
        String question = "The distance between grid lines, from %.0f to %.0f px:".formatted(field.min(), field.max());
        context.prompts.askText(
                "Grid step", question, NumberText.format(context.settings.get().gridStep()), typed -> {
                    double step = NumberText.parse(typed).orElse(0);
                    if (step >= field.min() && step <= field.max()) {
                        context.settings.set("gridStep", step);
                    } else {
                        askGridStep(context);
                    }
                });
    }
}
