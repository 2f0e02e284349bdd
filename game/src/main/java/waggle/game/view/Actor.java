package waggle.game.view;

import com.almasb.fxgl.entity.component.Component;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiFunction;
import javafx.scene.image.ImageView;
import org.jspecify.annotations.Nullable;
import waggle.game.art.Cutout;
import waggle.game.art.Flipbook;
import waggle.game.art.State;
import waggle.levels.model.LevelObject;

/** The component that gives an entity its picture, and keeps it true to the flight. */
abstract class Actor extends Component {
    final Board board;
    final ImageView picture = new ImageView();

    private final BiFunction<State, Double, Flipbook> looks;
    private final double reach;
    private final Map<State, Flipbook> books = new EnumMap<>(State.class);
    private @Nullable Flipbook shownBook;
    private PixelBudget.@Nullable Grant grant;
    private int shownFrame;
    private double shownHeading;

    /** {@code looks} gives the frames of a state at a scale, and they reach this far from their centre. */
    Actor(Board board, double reach, BiFunction<State, Double, Flipbook> looks) {
        this.board = board;
        this.looks = looks;
        this.reach = reach;
    }

    Actor(Board board, LevelObject object) {
        this(board, PixelBudget.reach(object), (state, scale) -> board.art().look(object, state, scale));
    }

    @Override
    public final void onAdded() {
        entity.getViewComponent().addChild(picture, false);
    }

    @Override
    public final void onRemoved() {
        if (grant != null) {
            board.budget().release(grant);
        }
    }

    @Override
    public final boolean isComponentInjectionRequired() {
        return false;
    }

    /** Shows the present frame of a state, centred on a point of the board. */
    final void show(State state, double x, double y, double heading) {
        Flipbook book = books.computeIfAbsent(state, this::open);
        int frame = book.frameAt(board.attempt().seconds());
        if (!book.equals(shownBook) || frame != shownFrame || heading != shownHeading) {
            shownBook = book;
            shownFrame = frame;
            shownHeading = heading;
            Cutout cutout = book.cutout(frame, heading);
            picture.setImage(cutout.image());
            picture.setFitWidth(Math.rint(cutout.width() * board.scale()));
            picture.setFitHeight(Math.rint(cutout.height() * board.scale()));
        }
        entity.setPosition(
                Math.rint(x * board.scale() - picture.getFitWidth() / 2),
                Math.rint(y * board.scale() - picture.getFitHeight() / 2));
    }

    private Flipbook open(State state) {
        if (grant == null) {
            grant = board.budget().claim(reach, board.scale());
        }
        return looks.apply(state, grant.scale());
    }

    /** Grows the picture by a share across and down; 0 and 0 leave its pixels as they are. */
    final void stretch(double across, double down) {
        picture.setScaleX(1 + across);
        picture.setScaleY(1 + down);
    }
}
