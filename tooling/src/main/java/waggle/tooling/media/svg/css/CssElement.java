package waggle.tooling.media.svg.css;

import org.jspecify.annotations.Nullable;

/** What a selector can ask of an element. */
public interface CssElement {
    String name();

    /** Returns an attribute's value as it is written in the file, or null if the element lacks it. */
    @Nullable
    String sourceAttribute(String name);

    @Nullable
    CssElement parent();

    @Nullable
    CssElement previousSibling();

    @Nullable
    CssElement nextSibling();
}
