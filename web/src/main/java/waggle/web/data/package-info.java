/** What the site's builder hands to the page, with readers and writers that compile for both the JVM and the browser. */
@NullMarked
package waggle.web.data;

import org.jspecify.annotations.NullMarked;
