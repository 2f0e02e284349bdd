package waggle.tooling.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The engine's public API may only grow. Lines may be added to the frozen list, but never changed or removed. */
class PublicApiTest {
    private static final Path RELEASED = Path.of("src/test/resources/engine-api.txt");

    private Set<String> released;
    private Set<String> current;

    @BeforeEach
    void listSignatures() throws Exception {
        released = new TreeSet<>(Files.readAllLines(RELEASED));
        current = ApiSignatures.ofEngine();
    }

    @Test
    void theReleasedApiIsIntact() {
        assertThat(ApiSignatures.breakingChanges(released, current)).isEmpty();
    }

    @Test
    void aRemovedMethodIsABreakingChange() {
        String clean = "Engine: method public void clean() throws java.io.IOException";
        current.remove(clean);

        assertThat(ApiSignatures.breakingChanges(released, current)).contains("removed or changed: " + clean);
    }

    @Test
    void aNewAbstractMethodOfAReleasedInterfaceIsABreakingChange() {
        String read = "Codec: method public abstract R read(java.io.DataInput) throws java.io.IOException";
        released.remove(read);

        assertThat(ApiSignatures.breakingChanges(released, current)).contains("new abstract method: " + read);
    }

    @Test
    void newInterfacesAndImplementedMethodsAreAllowed() {
        Set<String> older = new TreeSet<>(current);
        assertThat(older.removeIf(line -> line.startsWith("Codec:"))).isTrue();
        assertThat(older.removeIf(line -> line.contains(" clean()"))).isTrue();

        assertThat(ApiSignatures.breakingChanges(older, current)).isEmpty();
    }
}
