package waggle.levels.asset;

import java.util.Locale;
import waggle.levels.format.ProblemCode;

/** The kinds of file that a level may refer to. */
public enum AssetType {
    PNG(true, ".png"),
    JPEG(true, ".jpg|.jpeg"),
    SVG(true, ".svg"),
    WAV(false, ".wav"),
    MP3(false, ".mp3");

    private final boolean image;
    private final String endings;

    AssetType(boolean image, String endings) {
        this.image = image;
        this.endings = "|" + endings + "|";
    }

    /** The type that a file's name claims. */
    public static AssetType of(String name) throws AssetException {
        String ending = "|" + name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT) + "|";
        for (AssetType type : values()) {
            if (type.endings.contains(ending) && ending.indexOf('.') == 1) {
                return type;
            }
        }
        throw new AssetException(
                ProblemCode.ASSET_UNKNOWN_EXTENSION,
                "must end in .png, .jpg, .jpeg or .svg for an image, or .wav or .mp3 for music");
    }

    public boolean isImage() {
        return image;
    }
}
