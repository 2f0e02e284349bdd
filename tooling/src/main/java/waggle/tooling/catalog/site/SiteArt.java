package waggle.tooling.catalog.site;

import java.awt.image.BufferedImage;
import java.util.Optional;
import waggle.tooling.pack.Pack;

/** The game's art for a site, found as a service. It needs no display, and is called on many threads. */
public interface SiteArt {
    /** An opaque picture of a pack's first level. Empty if that cannot be read. */
    Optional<BufferedImage> firstLevel(Pack pack, int width, int height);

    /** The game's name, on a transparent background. */
    BufferedImage logo(int width);

    /** An opaque landscape. */
    BufferedImage backdrop(int width, int height);
}
