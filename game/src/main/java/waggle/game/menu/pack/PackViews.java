package waggle.game.menu.pack;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import waggle.game.art.sprite.HudIcon;
import waggle.game.player.library.MedalTally;
import waggle.game.player.library.PackSummary;
import waggle.game.player.profile.PlayerProgress;
import waggle.game.ui.ArtView;
import waggle.game.ui.Labels;
import waggle.game.ui.UiTheme;
import waggle.levels.format.Plurals;
import waggle.levels.model.Medal;
import waggle.levels.play.Display;
import waggle.levels.play.FlightMessages;
import waggle.tooling.catalog.index.ByteSize;
import waggle.tooling.pack.format.PackInfo;

/** The nodes that show a pack, which several screens share. */
public final class PackViews {
    public static final double ROW_WIDTH = 1120;
    public static final double PICTURE_WIDTH = 140;
    public static final double PICTURE_HEIGHT = 78;

    private PackViews() {}

    /** A picture with round corners, which is green until it is painted. */
    public static StackPane picture(
            ObservableValue<Display> display, double width, double height, ArtView.ImageSource source) {
        return framed(ArtView.of(display, width, height, source), width, height);
    }

    public static StackPane framed(ArtView art, double width, double height) {
        var picture = UiTheme.styled(new StackPane(art), "picture");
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

    public static Region texts(String title, String facts, String description, double width) {
        return texts(title, facts, Labels.line(description, width, "small"), width);
    }

    public static Region texts(String title, String facts, Label lastLine, double width) {
        var texts = new VBox(2, Labels.line(title, width, "heading"), Labels.line(facts, width, "caption"), lastLine);
        texts.setPrefWidth(width);
        return texts;
    }

    public static String facts(PackSummary pack) {
        return facts(
                pack.sources().size(),
                pack.bytes(),
                pack.info().version(),
                pack.info().author());
    }

    /** The author comes last, because a long name is truncated. */
    public static String facts(int levels, long bytes, String version, String author) {
        return Stream.of(
                        Plurals.count(levels, "level"),
                        bytes == 0 ? "" : ByteSize.text(bytes),
                        "version " + version,
                        author.isBlank() ? "" : "by " + author)
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    /** One row of a list, with its buttons at the right. */
    public static Node row(HBox details, Node... buttons) {
        details.getChildren().addAll(buttons);
        details.setPadding(new Insets(0, 16, 0, 10));
        return UiTheme.sized(UiTheme.styled(details, "well"), ROW_WIDTH, 94);
    }

    /** The number of medals of each kind, best first. */
    public static HBox medals(ObservableValue<Display> display, MedalTally tally, double iconSize) {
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
