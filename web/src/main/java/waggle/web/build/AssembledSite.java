package waggle.web.build;

import java.util.SortedMap;
import waggle.web.data.WebSite;

/**
 * All that a site holds, ready to be written in any form.
 *
 * @param files every file that the index or a level names, by name
 */
record AssembledSite(WebSite index, SortedMap<String, SiteFile> files) {}
