package waggle.web.data;

import java.util.List;
import waggle.levels.play.board.ArtProperties;

/**
 * All that the page needs to play one level, and to draw any display list of it. Files are named as
 * {@link SiteFiles} describes. Particles, rising texts, the aim and the landing mark are plain shapes, with no pictures.
 *
 * @param digest the level itself, in the form that the page can read
 * @param music the file of the level's own music, or an empty string for its theme's tune
 * @param images the files that the pictures refer to. Levels share many of them.
 * @param outsideColor the colour of all that the ground does not cover, as 0xrrggbb
 * @param ground opaque pictures of the ground and the static objects, from the bottom up, drawn at the board's origin
 * @param objectSprites for each object of the level, its index in {@code sprites}, or {@link #STATIC}
 * @param bee also the ghost's art
 */
public record BakedLevel(
        String digest,
        String music,
        List<String> images,
        int outsideColor,
        List<Picture> ground,
        List<BakedSprite> sprites,
        List<Integer> objectSprites,
        BakedSprite hive,
        BakedSprite bee,
        BadgePictures badges)
        implements ArtProperties {

    /** Stands for an object that is painted into the ground. */
    public static final int STATIC = -1;

    /** The art of an object that is not static. */
    public BakedSprite sprite(int object) {
        return sprites.get(objectSprites.get(object));
    }

    @Override
    public boolean isStatic(int object) {
        return objectSprites.get(object) == STATIC;
    }

    @Override
    public boolean hasCustomSprite(int object) {
        return !isStatic(object) && sprite(object).custom();
    }

    public static BakedLevel parse(String text) {
        var in = new DataReader(text);
        return new BakedLevel(
                in.string(),
                in.string(),
                in.list(DataReader::string),
                in.integer(),
                in.list(Picture::read),
                in.list(BakedSprite::read),
                in.list(DataReader::integer),
                BakedSprite.read(in),
                BakedSprite.read(in),
                new BadgePictures(in.map(Picture::read)));
    }

    public String toText() {
        var out = new DataWriter();
        out.string(digest).string(music).list(images, (file, each) -> each.string(file));
        out.integer(outsideColor).list(ground, Picture::write).list(sprites, BakedSprite::write);
        out.list(objectSprites, (index, each) -> each.integer(index));
        hive.write(out);
        bee.write(out);
        return out.map(badges.parts(), Picture::write).text();
    }
}
