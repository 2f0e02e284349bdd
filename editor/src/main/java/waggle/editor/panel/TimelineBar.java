package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import waggle.editor.action.ActionControls;
import waggle.editor.action.ActionRegistry;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.analysis.FlightResultText;
import waggle.editor.analysis.SolverController;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.levels.flight.Flight;

/** Under the board: the time slider, and how the live flight ends. */
public final class TimelineBar {

    private final FlightPreview flight;
    private final SolverController solver;
    private final Slider slider = ControlFactory.styled(new Slider(), Styles.SMALL);
    private final Label clock = ControlFactory.label("", Styles.TEXT_MUTED);
    private final Label verdict = ControlFactory.label("", Styles.TEXT_BOLD);
    private final Label events = ControlFactory.label("", Styles.TEXT_MUTED);
    private final Button keep;
    private final VBox node;
    private boolean following;

    public TimelineBar(FlightPreview flight, SolverController solver, ActionRegistry actions) {
        this.solver = solver;
        this.flight = flight;
        slider.setId("time");
        slider.setAccessibleText("Time");
        slider.setBlockIncrement(Flight.TICKS_PER_SECOND / 10.0);
        slider.valueProperty().addListener((value, was, tick) -> {
            if (!following) {
                flight.seek(tick.intValue());
            }
        });
        ControlFactory.tip(slider, "Moves the wasps, and the bee along its flight");
        clock.setMinWidth(44);
        clock.setAlignment(Pos.CENTER_RIGHT);
        verdict.setId("flight-verdict");
        verdict.setMinWidth(Region.USE_PREF_SIZE);
        keep = ControlFactory.styled(
                ActionControls.button(actions.named("Keep flight as proof"), "Keep as proof"),
                Styles.SUCCESS,
                "compact");
        HBox summary = new HBox(
                ActionControls.iconButton(actions.named("Show live flight")),
                verdict,
                events,
                ControlFactory.spacer(),
                keep);
        HBox time = new HBox(
                ActionControls.iconButton(actions.named("Run time")),
                ControlFactory.growing(slider),
                clock,
                ActionControls.iconButton(actions.named("Rewind time")));
        node = ControlFactory.styled(
                new VBox(ControlFactory.styled(summary, "row"), ControlFactory.styled(time, "row")),
                "strip",
                "timeline");
        node.setMinWidth(0);
        CoalescedRefresh.on(this::refresh, flight.changed(), solver.changed());
    }

    public Node node() {
        return node;
    }

    private void refresh() {
        following = true;
        slider.setMax(Math.max(flight.span(), flight.tick()));
        slider.setValue(flight.tick());
        following = false;
        clock.setText("%.1f s".formatted(flight.tick() * Flight.TICK));
        // The solver's own bar makes that offer for its flight.
        boolean offered = flight.source() == FlightPreview.Source.SOLVED && (solver.isRunning() || solver.isOffered());
        ControlFactory.show(keep, flight.canProve() && !offered);
        Optional<FlightPreview.Flown> flown = flight.flown().filter(any -> flight.isShown());
        verdict.setText(flown.map(shown -> flight.source().label() + " "
                        + FlightResultText.of(
                                shown.course().level(), shown.trace().result()))
                .orElse(""));
        events.setText(
                flown.map(shown -> FlightResultText.events(shown.trace())).orElse("The live flight is hidden."));
    }
}
