package waggle.web.data;

/**
 * How the page finds a file of its site by name. A page that is opened from {@code file://} cannot fetch, so nothing
 * here needs that.
 *
 * <ol>
 *   <li>If the page has an element with the id {@link #elementId}, the file is in the page, and nothing is loaded. The
 *       element's text is a data file's text, or the {@code data:} URL of any other file.
 *   <li>Otherwise the name is a URL relative to the page. A data file is a classic script, which calls the global
 *       function {@link #DATA_CALLBACK} with one argument: its text.
 * </ol>
 */
public final class SiteFiles {
    /** The data file of the {@link WebSite}. It is always in the page. */
    public static final String SITE = "site";

    /** During the call, {@code document.currentScript} tells which file is calling. */
    public static final String DATA_CALLBACK = "waggleData";

    private SiteFiles() {}

    public static String elementId(String name) {
        return "file:" + name;
    }
}
