package waggle.web.data;

import java.util.List;

/**
 * One pack of a site. Its texts are the author's, and must be shown as plain text.
 *
 * @param id the pack's lasting name, under which progress is kept
 * @param cover the file of a picture that is 16 wide to 9 high
 * @param levels in playing order
 */
public record WebPack(
        String id,
        String title,
        String author,
        String description,
        boolean allLevelsOpen,
        String cover,
        List<WebLevel> levels) {

    static WebPack read(DataReader in) {
        return new WebPack(
                in.string(), in.string(), in.string(), in.string(), in.flag(), in.string(), in.list(WebLevel::read));
    }

    void write(DataWriter out) {
        out.string(id).string(title).string(author).string(description);
        out.flag(allLevelsOpen).string(cover).list(levels, WebLevel::write);
    }
}
