package waggle.editor.window;

import static javafx.scene.input.KeyCode.*;
import static waggle.editor.action.Shortcut.*;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorMenu;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.analysis.SolverController;
import waggle.editor.document.Document;

/** The Level menu. */
final class LevelActions {

    private LevelActions() {}

    static void define(
            ActionRegistry actions,
            Document document,
            FlightPreview flightPreview,
            SolverController solver,
            Runnable play) {
        TimelinePlayer time = new TimelinePlayer(flightPreview);
        BooleanSupplier hasProof = () -> document.level().proof() != null;

        ActionGroup level = actions.group(EditorMenu.LEVEL);
        level.add("level.playTest", "Play-test", () -> {
                    time.stopAt(0);
                    solver.abort();
                    play.run();
                })
                .icon(MaterialDesignP.PLAY)
                .shortcuts(plain(F5));
        level.add("level.settings", "Level settings", () -> document.select(List.of()))
                .icon(MaterialDesignT.TUNE);

        ActionGroup live = actions.group(EditorMenu.LEVEL);
        live.add("level.showFlight", "Show live flight", () -> flightPreview.setShown(!flightPreview.isShown()))
                .icon(MaterialDesignE.EYE_OUTLINE)
                .shortcuts(plain(L))
                .checkedWhen(flightPreview::isShown);
        live.add("level.playTimeline", "Run time", time::toggle)
                .icon(MaterialDesignP.PLAY_PAUSE)
                .shortcuts(plain(K))
                .checkedWhen(time::isRunning);
        live.add("level.rewindTimeline", "Rewind time", () -> time.stopAt(0))
                .icon(MaterialDesignS.SKIP_BACKWARD)
                .shortcuts(plain(J))
                .enabledWhen(() -> flightPreview.tick() > 0);

        ActionGroup proof = actions.group(EditorMenu.LEVEL);
        proof.add("level.keepProof", "Keep flight as proof", flightPreview::keepAsProof)
                .icon(MaterialDesignS.SHIELD_CHECK_OUTLINE)
                .shortcuts(plain(F7))
                .enabledWhen(flightPreview::canKeepAsProof);
        proof.add(
                        "level.showProof",
                        "Show the proof",
                        () -> flightPreview.show(
                                Objects.requireNonNull(document.level().proof()), FlightPreview.FlightSource.PROOF))
                .enabledWhen(hasProof);
        proof.add(
                        "level.removeProof",
                        "Remove the proof",
                        () -> document.edit("Remove proof", document.level().withProof(null)))
                .enabledWhen(hasProof);

        ActionGroup solve = actions.group(EditorMenu.LEVEL);
        solve.add("level.showSolution", "Show the solver's flight", solver::showFlight)
                .icon(MaterialDesignA.AUTO_FIX)
                .shortcuts(plain(F6))
                .enabledWhen(() -> solver.assessment().isPresent());
        solve.add("level.applySolution", "Use the solver's proof, goal and medals", solver::applySuggestion)
                .shortcuts(shift(F7))
                .enabledWhen(() -> solver.suggestion().isPresent());
        solve.add("level.solveThoroughly", "Solve for a minute", () -> solver.search(SolverController.THOROUGH))
                .shortcuts(shift(F6))
                .enabledWhen(() -> solver.manualProgress().isEmpty());
        solve.add("level.stopSolving", "Stop solving", solver::finishEarly)
                .icon(MaterialDesignS.STOP)
                .enabledWhen(() -> solver.manualProgress().isPresent());
        solve.add("level.showHeatMap", "Show where flights go", solver::toggleHeatMap)
                .icon(MaterialDesignB.BLUR)
                .shortcuts(plain(M))
                .checkedWhen(solver::showsHeatMap);
    }
}
