package waggle.tooling.catalog.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VersionOrderTest {
    @Test
    void everyVersionComesAfterThoseBeforeIt() {
        List<String> rising = List.of(
                "beta",
                "0.9",
                "1.0-alpha",
                "1.0-beta",
                "1.0-beta.2",
                "1.0-beta.10",
                "1.0rc1",
                "1.0",
                "1.0.1",
                "1.9",
                "v1.10",
                "2",
                "2024-01-05",
                "2024-02-01",
                "99999999999999999999999");
        for (int i = 0; i < rising.size(); i++) {
            for (int j = 0; j < rising.size(); j++) {
                assertThat(Integer.signum(VersionOrder.compare(rising.get(i), rising.get(j))))
                        .as("%s and %s", rising.get(i), rising.get(j))
                        .isEqualTo(Integer.compare(i, j));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1.0.0", "V1.00", "1.0+build.7"})
    void spellingDoesNotCount(String version) {
        assertThat(VersionOrder.compare(version, "1.0")).isZero();
    }
}
