package waggle.game.screens;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import waggle.game.art.Pictures;
import waggle.game.control.Bindings;
import waggle.game.saved.Action;
import waggle.game.session.Services;
import waggle.game.ui.ArtView;
import waggle.game.ui.Button;
import waggle.game.ui.Glyph;
import waggle.game.ui.Look;
import waggle.game.ui.Sheet;
import waggle.levels.model.Kind;

/** How to play: the controls, then a guide to everything on the board. */
final class HelpScreen extends Screen {
    private static final double PAGE_WIDTH = 1040;
    private static final double PAGE_HEIGHT = 440;
    private static final List<Map.Entry<Kind, String>> GUIDE = List.of(
            Map.entry(Kind.FLOWER, "Points and a little health, until its nectar is gone."),
            Map.entry(Kind.STAR, "Points at one touch."),
            Map.entry(Kind.DEWDROP, "Heals at one touch."),
            Map.entry(Kind.WASP, "Stings while you touch it. Dots show its path."),
            Map.entry(Kind.HORNET, "Chases you on sight. Hide behind a hedge."),
            Map.entry(Kind.WEB, "Drags and hurts."),
            Map.entry(Kind.SPEED_STRIP, "Speeds you up, whichever way you cross."),
            Map.entry(Kind.WORMHOLE, "Leads to the one of the same shape."),
            Map.entry(Kind.MUSHROOM, "Kicks you away, faster than you came."),
            Map.entry(Kind.WIND, "Blows you along."),
            Map.entry(Kind.WHIRLWIND, "Pulls you towards its eye."),
            Map.entry(Kind.HONEY, "Slows you down: a good brake."));

    private final Runnable back;
    private boolean guide;

    HelpScreen(Services services, Runnable back) {
        super(services);
        this.back = back;
    }

    @Override
    protected void build(Sheet sheet) {
        Button turn = new Button(guide ? Glyph.QUESTION : Glyph.EYE, guide ? "Controls" : "Field guide", 210, () -> {
            guide = !guide;
            rebuild(guide ? "Controls" : "Field guide");
        });
        centre(
                sheet,
                Look.card(
                        14,
                        Look.heading(guide ? "Field guide" : "How to play", 38),
                        Look.sized(guide ? guide() : controls(), PAGE_WIDTH, PAGE_HEIGHT),
                        Look.row(16, backButton(), turn)));
    }

    @Override
    protected String firstSelected() {
        return "Field guide";
    }

    private Region controls() {
        Bindings keys = services.bindings();
        Node steps = Look.row(
                20,
                step(
                        Pictures::bee,
                        "1. Launch",
                        "Turn the arrow and catch the swinging power with " + keys.name(Action.LAUNCH)
                                + ". Or drag the way you want to go, and let go."),
                step(
                        size -> Pictures.of(Kind.FLOWER, size),
                        "2. Gather",
                        "Keys turn the bee towards that side of the screen; or hold the pointer where it should fly."),
                step(
                        Pictures::hive,
                        "3. Land",
                        "The bee slows and lands by itself. Reach the goal to win, and land on the hive for a bonus."));
        return Look.column(
                16,
                steps,
                Look.row(28, keys(Action.UP), keys(Action.LEFT), keys(Action.DOWN), keys(Action.RIGHT)),
                Look.row(
                        28,
                        keys(Action.RESTART),
                        keys(Action.PAUSE),
                        keys(Action.FAST),
                        keys(Action.MAP),
                        keys(Action.MUTE)));
    }

    private Node step(IntFunction<Image> picture, String title, String words) {
        VBox step = Look.column(8, art(picture, 120), Look.heading(title, 26), Look.paragraph(words, 19, 290, 5));
        step.setAlignment(Pos.TOP_CENTER);
        step.setPadding(new Insets(18));
        step.setBackground(Look.patch(Look.WAX, 22));
        return Look.sized(step, 330, 310);
    }

    private Node keys(Action action) {
        HBox row = Look.row(5);
        services.bindings().of(action).forEach(key -> row.getChildren().add(Look.keyCap(key.getName())));
        row.getChildren().add(Look.text(" " + action.label(), 18));
        return row;
    }

    private Region guide() {
        var grid = new TilePane(14, 12);
        grid.setAlignment(Pos.CENTER);
        for (Map.Entry<Kind, String> entry : GUIDE) {
            Text words = Look.text(entry.getValue(), 17);
            words.setWrappingWidth(220);
            var text = new VBox(2, Look.heading(entry.getKey().label(), 20), words);
            HBox cell = Look.row(10, art(size -> Pictures.of(entry.getKey(), size), 80), text);
            cell.setBackground(Look.patch(Look.WAX, 18));
            grid.getChildren().add(Look.sized(cell, 334, 98));
        }
        return grid;
    }

    private Node art(IntFunction<Image> picture, double size) {
        return ArtView.of(services.display(), size, size, (width, height) -> picture.apply(width));
    }

    @Override
    protected void back() {
        back.run();
    }
}
