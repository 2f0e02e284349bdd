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
    private final String extensions;

    AssetType(boolean image, String extensions) {
        this.image = image;
        this.extensions = "|" + extensions + "|";
    }

    /** The type for a file name's extension. */
    public static AssetType of(String name) throws AssetException {
        String extension =
                "|" + name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT) + "|";
        for (AssetType type : values()) {
            if (type.extensions.contains(extension) && extension.indexOf('.') == 1) {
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
