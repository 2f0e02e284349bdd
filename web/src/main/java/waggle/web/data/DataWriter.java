package waggle.web.data;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * Writes values as words with a space after each, for {@link DataReader} to read in the same order. The text is ASCII
 * without quotes, backslashes or angle brackets, so it needs no escaping in a script's string or in an HTML element.
 */
public final class DataWriter {
    private final StringBuilder text = new StringBuilder();

    public DataWriter integer(int value) {
        text.append(value).append(' ');
        return this;
    }

    public DataWriter flag(boolean value) {
        return integer(value ? 1 : 0);
    }

    /** Keeps three decimals, which is enough for drawing but not for a flight. */
    public DataWriter decimal(double value) {
        text.append(Math.round(value * 1000)).append(' ');
        return this;
    }

    /** Any character that is not safe is written as a percent sign and four hexadecimal digits. */
    public DataWriter string(String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == ' ') {
                text.append('~');
            } else if (c > ' ' && c < '~' && "%\"'\\<>&".indexOf(c) < 0) {
                text.append(c);
            } else {
                text.append('%').append(Integer.toHexString(0x10000 | c), 1, 5);
            }
        }
        text.append(' ');
        return this;
    }

    /** Writes the number of items, and then has {@code item} write each. */
    public <T> DataWriter list(Collection<T> items, BiConsumer<T, DataWriter> item) {
        integer(items.size());
        items.forEach(each -> item.accept(each, this));
        return this;
    }

    /** Writes the entries in the order of their keys. */
    public <T> DataWriter map(Map<String, T> entries, BiConsumer<T, DataWriter> value) {
        return list(
                new TreeMap<>(entries).entrySet(),
                (entry, out) -> value.accept(entry.getValue(), string(entry.getKey())));
    }

    public String text() {
        return text.toString();
    }
}
