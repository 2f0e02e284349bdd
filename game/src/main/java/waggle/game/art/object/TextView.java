package waggle.game.art.object;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;
import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.TextOutlines;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Text;

/** Text in a box. A sprite takes the place of the letters. */
final class TextView extends DecorationView<Text> {

    TextView(Text text) {
        super(text);
    }

    @Override
    Shape outline() {
        return centredFrame(object);
    }

    @Override
    double halfHeight(Rectangle2D outline) {
        return Math.max(outline.getMaxY(), object.size());
    }

    @Override
    void paint(Graphics2D g, @Nullable ImageFrame image) {
        if (image == null) {
            // The stroke goes under the letters at twice the width, so that it covers no part of them.
            Shape letters = TextOutlines.of(object);
            stroke(g, letters, 2 * object.lineWidth());
            fill(g, letters);
        } else {
            paintClipped(g, outline(), image);
            stroke(g, outline(), object.lineWidth());
        }
    }

    @Override
    double detailWork(double scale) {
        return 300 + 2 * TextOutlines.work(object.text().length());
    }

    @Override
    int flatColor(ArtContext art) {
        return Drawing.withAlpha(super.flatColor(art), 0.3).getRGB();
    }

    @Override
    double paintOverhang() {
        return super.paintOverhang() + object.size();
    }

    @Override
    public LevelObject iconSample() {
        return object.resized(32, 32).with("text", "Aa").with("stroke", "#f6e3b4");
    }
}
