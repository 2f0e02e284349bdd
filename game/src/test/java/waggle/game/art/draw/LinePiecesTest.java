package waggle.game.art.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.model.Bounds;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

class LinePiecesTest {
    private static final Bounds EVERYWHERE = new Bounds(-1e6, -1e6, 1e6, 1e6);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thePiecesOfACurveJoinUpToTheWholeCurve(boolean closed) {
        PolylineObject wall = scribble(new Random(1), 700, closed);
        List<Point> joined = new ArrayList<>(wall.points().subList(0, 1));
        LinePieces.visit(wall, EVERYWHERE, 1, piece -> joined.addAll(piece.subList(1, piece.size())));

        assertThat(joined).isEqualTo(wall.flattened());
    }

    @Test
    void aCurveIsFoundWhereverItSwingsAndItsBoundsHoldIt() {
        var random = new Random(2);
        for (int i = 0; i < 300; i++) {
            PolylineObject wall = scribble(random, 3 + i % 9, i % 2 == 0);
            List<Point> line = wall.flattened(8);
            List<List<Point>> found = new ArrayList<>();
            line.forEach(
                    point -> LinePieces.visit(wall, Bounds.around(point.x(), point.y(), 0.01, 0.01), 1, found::add));

            assertThat(found).hasSameSizeAs(line);
            assertThat(wall.bounds()).isEqualTo(Bounds.around(line).grown(wall.reach()));
        }
    }

    private static PolylineObject scribble(Random random, int points, boolean closed) {
        LevelObject wall = Kind.WALL.create("wall", 0, 0).with("curve", true).with("closed", closed);
        return ((PolylineObject) wall)
                .withPoints(Stream.generate(() -> new Point(random.nextInt(2_000), random.nextInt(2_000)))
                        .limit(points)
                        .toList());
    }
}
