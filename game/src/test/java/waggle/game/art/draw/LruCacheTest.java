package waggle.game.art.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LruCacheTest {
    @Test
    void theLeastRecentlyUsedValueGoesWhenTheBudgetIsSpent() {
        var cache = new LruCache<String, String>(6, String::length);
        List<String> made = new ArrayList<>();
        for (String key : List.of("aaa", "bbb", "aaa", "ccc", "aaa", "bbb", "far too heavy", "far too heavy")) {
            String value = cache.get(key, missing -> {
                made.add(missing);
                return missing;
            });
            assertThat(value).isEqualTo(key);
        }

        assertThat(made).containsExactly("aaa", "bbb", "ccc", "bbb", "far too heavy", "far too heavy");
    }
}
