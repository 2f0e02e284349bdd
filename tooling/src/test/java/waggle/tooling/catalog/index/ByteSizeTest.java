package waggle.tooling.catalog.index;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ByteSizeTest {
    @Test
    void aSizeThatRoundsUpToAThousandTakesTheNextUnit() {
        assertThat(ByteSize.text(999_949)).isEqualTo("999.9 kB");
        assertThat(ByteSize.text(999_960)).isEqualTo("1.0 MB");
        assertThat(ByteSize.text(999_999_999)).isEqualTo("1.0 GB");
    }
}
