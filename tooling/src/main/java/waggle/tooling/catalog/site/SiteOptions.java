package waggle.tooling.catalog.site;

/**
 * How to build a catalog's site.
 *
 * @param allowEmpty whether a folder with no pack may replace a site that lists some
 * @param play whether each pack gets a web player
 * @param address where the site will be served, ending in a slash; empty for the one in catalog.json
 */
public record SiteOptions(boolean allowEmpty, boolean play, String address) {
    public static final SiteOptions DEFAULT = new SiteOptions(false, true, "");
}
