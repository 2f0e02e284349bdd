package waggle.web.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads what {@link DataWriter} wrote. Text that is cut short or damaged gives an {@link IllegalArgumentException}. */
public final class DataReader {
    private final String text;
    private int position;

    public DataReader(String text) {
        this.text = text;
    }

    public int integer() {
        return Integer.parseInt(word());
    }

    public boolean flag() {
        return integer() != 0;
    }

    public double decimal() {
        return Double.parseDouble(word()) / 1000;
    }

    public String string() {
        String word = word();
        var value = new StringBuilder();
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c == '%' && i + 4 < word.length()) {
                value.append((char) Integer.parseInt(word.substring(i + 1, i + 5), 16));
                i += 4;
            } else {
                value.append(c == '~' ? ' ' : c);
            }
        }
        return value.toString();
    }

    public <T> List<T> list(Function<DataReader, T> item) {
        List<T> items = new ArrayList<>();
        for (int left = integer(); left > 0; left--) {
            items.add(item.apply(this));
        }
        return items;
    }

    public <T> Map<String, T> map(Function<DataReader, T> value) {
        Map<String, T> entries = new HashMap<>();
        for (int left = integer(); left > 0; left--) {
            entries.put(string(), value.apply(this));
        }
        return entries;
    }

    private String word() {
        int end = text.indexOf(' ', position);
        if (end < 0) {
            throw new IllegalArgumentException("the data is cut short");
        }
        String word = text.substring(position, end);
        position = end + 1;
        return word;
    }
}
