package waggle.tooling.media.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.svg.css.CssElement;

/** An element of an SVG that is being prepared for drawing, or a run of its text. */
final class SvgElement implements CssElement {
    static final String TEXT_RUN = "#text";

    /** Selectors see only this much of a value, which bounds the cost of one step of matching. */
    private static final int MAX_MATCHED_LENGTH = 1_000;

    private static final Pattern LOCAL_URL = Pattern.compile("url\\(#([^)]*+)\\)");

    final int line;
    final Map<String, String> attributes;
    final List<SvgElement> children = new ArrayList<>();
    String name;
    String text = "";

    private final Map<String, String> source;
    private @Nullable SvgElement parent;
    private @Nullable SvgElement previous;
    private @Nullable SvgElement next;

    SvgElement(String name, Map<String, String> attributes, int line) {
        this.name = name;
        this.attributes = new HashMap<>(attributes);
        this.line = line;
        source = Map.copyOf(attributes);
    }

    void add(SvgElement child) {
        child.parent = this;
        for (int i = children.size() - 1; i >= 0 && child.previous == null && !child.is(TEXT_RUN); i--) {
            if (!children.get(i).is(TEXT_RUN)) {
                child.previous = children.get(i);
                child.previous.next = child;
            }
        }
        children.add(child);
    }

    boolean is(String wanted) {
        return name.equals(wanted);
    }

    /** The attribute's value, or an empty string. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Whether the attribute's value is a {@code url()}. */
    boolean hasUrl(String attribute) {
        return get(attribute).startsWith("url(");
    }

    /** The value on this element or on the nearest ancestor that has one, or an empty string. */
    String inherited(String attribute) {
        return attributes.containsKey(attribute) || parent == null ? get(attribute) : parent.inherited(attribute);
    }

    /** Returns the id in a {@code #id} or {@code url(#id)} reference, or an empty string. */
    static String referencedId(String value) {
        Matcher url = LOCAL_URL.matcher(value);
        return url.lookingAt() ? url.group(1) : value.startsWith("#") ? value.substring(1) : "";
    }

    /** Returns this element and all its descendants, in document order. */
    List<SvgElement> descendants() {
        List<SvgElement> all = new ArrayList<>();
        collect(all);
        return all;
    }

    private void collect(List<SvgElement> all) {
        all.add(this);
        children.forEach(child -> child.collect(all));
    }

    void writeTo(StringBuilder xml) {
        if (is(TEXT_RUN)) {
            xml.append(escaped(text));
            return;
        }
        xml.append('<').append(name);
        attributes.forEach((key, value) ->
                xml.append(' ').append(key).append("=\"").append(escaped(value)).append('"'));
        xml.append('>');
        children.forEach(child -> child.writeTo(xml));
        xml.append("</").append(name).append('>');
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable String sourceAttribute(String attribute) {
        String value = source.get(attribute);
        return value == null ? null : value.substring(0, Math.min(value.length(), MAX_MATCHED_LENGTH));
    }

    @Override
    public @Nullable SvgElement parent() {
        return parent;
    }

    @Override
    public @Nullable SvgElement previousSibling() {
        return previous;
    }

    @Override
    public @Nullable SvgElement nextSibling() {
        return next;
    }
}
