package waggle.editor.tool;

/**
 * The value of a {@link ToolOption}. A setting from {@link ToolContext#setting} is remembered between uses of its tool.
 */
public final class ToolSetting<T> {
    private final String id;
    private T value;

    public ToolSetting(String id, T value) {
        this.id = id;
        this.value = value;
    }

    public String id() {
        return id;
    }

    public T get() {
        return value;
    }

    public void set(T changed) {
        value = changed;
    }
}
