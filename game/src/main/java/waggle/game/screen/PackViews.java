package waggle.game.screen;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import waggle.game.art.HudIcon;
import waggle.game.fxgl.Display;
import waggle.game.library.MedalTally;
import waggle.game.library.PackSummary;
import waggle.game.profile.PlayerProgress;
import waggle.game.ui.ArtView;
import waggle.game.ui.Labels;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Medal;
import waggle.levels.pack.PackInfo;

/** The parts that show a pack, wherever it appears. */
final class PackViews {
    private static final double PICTURE_WIDTH = 140;
    private static final double PICTURE_HEIGHT = 78;

    private PackViews() {}

    /** A picture with round corners, which is green until it is painted. */
    static StackPane picture(
            ObservableValue<Display> display, double width, double height, ArtView.ImageSource source) {
        var picture = UiTheme.styled(new StackPane(ArtView.of(display, width, height, source)), "picture");
        var corners = new Rectangle(width, height);
        corners.setArcWidth(Math.min(28, height / 2));
        corners.setArcHeight(corners.getArcWidth());
        picture.setClip(corners);
        return UiTheme.sized(picture, width, height);
    }

    /** A row of a pack's picture, title, facts and description, with the player's medals. */
    static HBox details(
            ObservableValue<Display> display,
            PackSummary pack,
            ArtView.ImageSource picture,
            PlayerProgress progress,
            double textWidth) {
        PackInfo info = pack.info();
        MedalTally tally = pack.tally(progress);
        String description = tally.levels() == 0 ? "This pack has no levels yet." : info.description();
        return UiTheme.row(
                14,
                picture(display, PICTURE_WIDTH, PICTURE_HEIGHT, picture),
                texts(info.title(), facts(pack), description, textWidth),
                UiTheme.spacer(),
                UiTheme.column(
                        2,
                        medals(display, tally, 32),
                        Labels.of(tally.cleared() + " of " + tally.levels() + " cleared", "caption")));
    }

    static Region texts(String title, String facts, String description, double width) {
        var texts = new VBox(
                2,
                Labels.line(title, width, "heading"),
                Labels.line(facts, width, "caption"),
                Labels.line(description, width, "small"));
        texts.setPrefWidth(width);
        return texts;
    }

    /** The author comes last, since a long name is cut. */
    static String facts(PackSummary pack) {
        int levels = pack.sources().size();
        return Stream.of(
                        levels + (levels == 1 ? " level" : " levels"),
                        pack.bytes() == 0 ? "" : size(pack.bytes()),
                        "version " + pack.info().version(),
                        pack.info().author().isBlank()
                                ? ""
                                : "by " + pack.info().author())
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static String size(long bytes) {
        return bytes < 999_500
                ? Math.max(1, Math.round(bytes / 1e3)) + " kB"
                : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }

    /** How many of each medal, best first. */
    static HBox medals(ObservableValue<Display> display, MedalTally tally, double iconSize) {
        HBox row = UiTheme.row(10);
        for (Medal medal : List.of(Medal.GOLD, Medal.SILVER, Medal.BRONZE)) {
            var count = Labels.of(Integer.toString(tally.count(medal)));
            count.setId("count-" + medal.name().toLowerCase(Locale.ROOT));
            count.setGraphic(ArtView.icon(display, iconSize, HudIcon.of(medal)::image));
            count.setGraphicTextGap(2);
            count.setMinWidth(Region.USE_PREF_SIZE);
            count.setAccessibleText(FlightMessages.medal(medal) + ": " + tally.count(medal));
            row.getChildren().add(count);
        }
        return row;
    }
}
