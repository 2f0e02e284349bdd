package waggle.game.art.board;

import java.awt.image.BufferedImage;
import java.util.Optional;
import waggle.tooling.catalog.site.SiteArt;
import waggle.tooling.pack.Pack;

/** The game's art for a catalog's site. It uses Java2D alone. */
public final class GameSiteArt implements SiteArt {
    @Override
    public Optional<BufferedImage> firstLevel(Pack pack, int width, int height) {
        return FirstLevelPicture.paint(pack, width, height);
    }

    @Override
    public BufferedImage logo(int width) {
        return MenuImages.logo(width).pixels();
    }

    @Override
    public BufferedImage backdrop(int width, int height) {
        return MenuImages.backdrop(width, height).pixels();
    }
}
