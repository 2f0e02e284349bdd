/** The screens that browse catalogs and install their packs. */
@NullMarked
package waggle.game.menu.catalog;

import org.jspecify.annotations.NullMarked;
