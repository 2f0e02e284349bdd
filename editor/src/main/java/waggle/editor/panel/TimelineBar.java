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
import waggle.editor.tool.flight.PlantTool;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.levels.flight.Flight;

/** The bar under the board, with the time slider and the outcome of the previewed flight. */
public final class TimelineBar {

    private final FlightPreview flightPreview;

    private final Slider slider = ControlFactory.styled(new Slider(), Styles.SMALL);
    private final Label clock = ControlFactory.label("", Styles.TEXT_MUTED);
    private final Label resultLabel = ControlFactory.label("", Styles.TEXT_BOLD);
    private final Label events = ControlFactory.label("", Styles.TEXT_MUTED);
    private final Button keepProof;
    private final Button plant;
    private final VBox node;
    private boolean refreshing;

    public TimelineBar(FlightPreview flightPreview, ActionRegistry actions) {

        this.flightPreview = flightPreview;
        slider.setId("time");
        slider.setAccessibleText("Time");
        slider.setBlockIncrement(Flight.TICKS_PER_SECOND / 10.0);
        slider.valueProperty().addListener((value, was, tick) -> {
            if (!refreshing) {
                flightPreview.seek(tick.intValue());
            }
        });
        ControlFactory.withTooltip(slider, "Moves the wasps, and the bee along its flight");
        clock.setMinWidth(44);
        clock.setAlignment(Pos.CENTER_RIGHT);
        resultLabel.setId("flight-result");
        resultLabel.setMinWidth(Region.USE_PREF_SIZE);
        keepProof = ControlFactory.styled(
                ActionControls.button(actions.get("level.keepProof"), "Keep as proof"), Styles.SUCCESS, "compact");
        plant = ControlFactory.styled(
                ActionControls.button(actions.get(PlantTool.TYPE.id()), "Plant along it"), "compact");
        HBox summary = new HBox(
                ActionControls.iconButton(actions.get("level.showFlight")),
                resultLabel,
                events,
                ControlFactory.spacer(),
                plant,
                keepProof);
        HBox time = new HBox(
                ActionControls.iconButton(actions.get("level.playTimeline")),
                ControlFactory.growing(slider),
                clock,
                ActionControls.iconButton(actions.get("level.rewindTimeline")));
        node = ControlFactory.styled(
                new VBox(ControlFactory.styled(summary, "row"), ControlFactory.styled(time, "row")),
                "strip",
                "timeline");
        node.setMinWidth(0);
        CoalescedRefresh.on(this::refresh, flightPreview.changed());
    }

    public Node node() {
        return node;
    }

    private void refresh() {
        refreshing = true;
        slider.setMax(Math.max(flightPreview.timelineTicks(), flightPreview.tick()));
        slider.setValue(flightPreview.tick());
        refreshing = false;
        clock.setText("%.1f s".formatted(flightPreview.tick() * Flight.TICK));

        ControlFactory.setShown(plant, flightPreview.isShown());
        ControlFactory.setShown(keepProof, flightPreview.canKeepAsProof());
        Optional<FlightPreview.TracedFlight> traced = flightPreview.traced().filter(any -> flightPreview.isShown());
        resultLabel.setText(traced.map(shown -> flightPreview.source().label() + " "
                        + FlightResultText.of(
                                shown.compiled().level(), shown.trace().result()))
                .orElse(""));
        events.setText(
                traced.map(shown -> FlightResultText.events(shown.trace())).orElse("The live flight is hidden."));
    }
}
