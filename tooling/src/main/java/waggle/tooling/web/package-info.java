/** What the web player's builder, which is found as a service, shares with the commands and with a catalog's site. */
@NullMarked
package waggle.tooling.web;

import org.jspecify.annotations.NullMarked;
