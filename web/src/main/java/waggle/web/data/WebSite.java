package waggle.web.data;

import java.util.List;
import java.util.Map;

/**
 * The packs that a page plays, and the pictures of its menus. Files are named as {@link SiteFiles} describes.
 *
 * @param packs in playing order. A site of one level has one pack, whose id is made from that level's file name.
 * @param files {@link #FONT}, {@link #LOGO}, {@link #BACKDROP}, {@link #BEE}, {@link #HIVE} and the HUD's icons:
 *     {@code no-medal}, {@code bronze}, {@code silver}, {@code gold}, {@code lock}, {@code heart}, {@code nectar},
 *     {@code speed} and {@code flag}
 */
public record WebSite(String title, List<WebPack> packs, Map<String, String> files) {
    public static final String LOGO = "logo";
    public static final String BACKDROP = "backdrop";
    public static final String BEE = "bee";
    public static final String HIVE = "hive";

    /** The browser's icon for the page. */
    public static final String ICON = "icon";

    /** The game's typeface. */
    public static final String FONT = "font";

    public static WebSite parse(String text) {
        var in = new DataReader(text);
        return new WebSite(in.string(), in.list(WebPack::read), in.map(DataReader::string));
    }

    public String toText() {
        return new DataWriter()
                .string(title)
                .list(packs, WebPack::write)
                .map(files, (file, out) -> out.string(file))
                .text();
    }
}
