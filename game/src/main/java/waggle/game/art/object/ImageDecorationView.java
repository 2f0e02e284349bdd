package waggle.game.art.object;

import java.awt.Graphics2D;
import java.awt.Shape;
import org.jspecify.annotations.Nullable;
import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Figures;
import waggle.levels.model.Image;

/** The level's sprite over the fill, or a placeholder if there is no sprite to show. */
final class ImageDecorationView extends DecorationView<Image> {

    ImageDecorationView(Image image) {
        super(image);
    }

    @Override
    Shape outline() {
        return centredFrame(object);
    }

    @Override
    void paint(Graphics2D g, @Nullable ImageFrame image) {
        Shape shape = outline();
        paintShadow(g, shape);
        fill(g, shape);
        g.scale(object.flipX() ? -1 : 1, object.flipY() ? -1 : 1);
        if (image == null) {
            double radius = Math.min(object.width(), object.height()) * 0.4;
            Figures.stack(0, new BuiltInSvg("badges", "picture").disc(radius, 1))
                    .draw(g);
        } else {
            paintClipped(g, shape, image);
        }
        stroke(g, shape, object.lineWidth());
    }
}
