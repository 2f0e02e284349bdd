package waggle.web.data;

import waggle.levels.model.Theme;

/**
 * What the level map knows of a level before it is loaded.
 *
 * @param source its path in its pack, such as {@code levels/intro.json}, which links and progress name it by
 * @param title its name, or else the name of its file
 * @param thumbnail the file of a small picture of the whole board and no more, so it has the board's proportions
 * @param file the data file of its {@link BakedLevel}
 */
public record WebLevel(String source, String title, String fingerprint, Theme theme, String thumbnail, String file) {
    public static WebLevel read(DataReader in) {
        return new WebLevel(
                in.string(), in.string(), in.string(), Theme.valueOf(in.string()), in.string(), in.string());
    }

    public void write(DataWriter out) {
        out.string(source)
                .string(title)
                .string(fingerprint)
                .string(theme.name())
                .string(thumbnail)
                .string(file);
    }
}
