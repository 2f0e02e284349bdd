package waggle.game.menu.level;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import waggle.game.art.board.MenuImages;
import waggle.game.menu.screen.MenuHost;
import waggle.game.menu.screen.MenuScreen;
import waggle.game.player.library.LoadException;
import waggle.game.player.library.MedalTally;
import waggle.game.player.library.PlayablePack;
import waggle.game.ui.ArtView;
import waggle.game.ui.Labels;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Medal;
import waggle.levels.model.Theme;
import waggle.levels.play.sound.Sound;

/**
 * A screen with a headline between two bees and a card that says what was won and what is next. A garland of a theme's
 * flowers frames it.
 */
abstract class CelebrationScreen extends MenuScreen {
    static final double CONTENT_WIDTH = 860;

    private final String id;
    private final String headline;
    private final Sound fanfare;
    private final Theme theme;

    /** The theme is that of the last level of {@code pack}. */
    CelebrationScreen(MenuHost host, String id, String headline, Sound fanfare, PlayablePack pack) {
        super(host);
        this.id = id;
        this.headline = headline;
        this.fanfare = fanfare;
        theme = themeOf(pack);
    }

    private static Theme themeOf(PlayablePack pack) {
        try {
            return pack.load(pack.size() - 1).level().theme();
        } catch (LoadException e) {
            return Theme.MEADOW;
        }
    }

    /** The card's content. The nodes that it adds to {@code prizes} appear one after another. */
    abstract Node[] content(List<Node> prizes);

    @Override
    public final Theme theme() {
        return theme;
    }

    @Override
    protected final void build(ScaledLayer layer) {
        List<Node> prizes = new ArrayList<>();
        Node card = UiTheme.card(14, content(prizes));
        card.setId(id);
        List<Node> bees = List.of(bee(), bee());
        Node title = UiTheme.row(48, bees.get(0), UiTheme.outlined(headline, 58, UiTheme.YELLOW), bees.get(1));

        layer.getChildren()
                .add(UiTheme.styled(
                        new ArtView(host.display(), (width, height) -> GarlandArt.paint(theme, width, height)),
                        "picture"));
        layer.addAligned(UiTheme.column(4, title, card), Pos.CENTER, Insets.EMPTY);
        host.play(fanfare);
        if (!host.prefersReducedMotion()) {
            CelebrationEffects.play(layer, host.display(), theme, prizes, bees);
        }
    }

    private Node bee() {
        return ArtView.icon(host.display(), 88, MenuImages::bee);
    }

    /** A strip that says what is next. */
    static Node nextUp(Node picture, String title, String text) {
        double textWidth = CONTENT_WIDTH - 190;
        var texts = new VBox(2, Labels.line(title, textWidth, "heading"), Labels.wrapped(text, textWidth, 44, "small"));
        texts.setPrefWidth(textWidth);
        return UiTheme.sized(UiTheme.styled(UiTheme.row(16, picture, texts), "well"), CONTENT_WIDTH, 96);
    }

    /** Says how far the player is from gold on every level. */
    static String goldsLeft(MedalTally tally) {
        int left = tally.levels() - tally.count(Medal.GOLD);
        return left == 0
                ? "Gold on every level!"
                : left + (left == 1 ? " gold medal is" : " gold medals are") + " still to be won.";
    }
}
