package waggle.game.world.entity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PixelBudgetTest {
    private final PixelBudget budget = new PixelBudget();

    @Test
    void aScreenfulOfOrdinaryFlowersIsPaintedInFull() {
        assertThat(IntStream.range(0, 200)
                        .mapToDouble(flower -> budget.claim(54, 1.5).scale()))
                .containsOnly(1.5);
    }

    @Test
    void hugeObjectsTogetherStayWithinAShareOfTheHeap() {
        double pixels = IntStream.range(0, 200)
                .mapToDouble(flower -> budget.claim(55_000, 1).pixels())
                .sum();

        assertThat(pixels * 8).isLessThan(Runtime.getRuntime().maxMemory() / 5.0);
    }

    @Test
    void whatAnEntityGivesBackCanBeClaimedAgain() {
        PixelBudget.PixelAllocation first = budget.claim(55_000, 1);
        budget.release(first);

        assertThat(budget.claim(55_000, 1)).isEqualTo(first);
    }
}
