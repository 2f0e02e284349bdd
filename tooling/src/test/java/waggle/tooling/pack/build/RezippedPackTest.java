package waggle.tooling.pack.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ProblemCode;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.store.PackStore;

/** Packs that other tools have zipped again. */
class RezippedPackTest extends SamplePackTestBase {
    private static final int CENTRAL_HEADER = 0x02014b50;
    private static final int METHOD_AT = 10;
    private static final int SIZE_AT = 24;

    private Map<String, byte[]> entries;
    private String fingerprint;

    @BeforeEach
    void unzip() throws IOException {
        sample.write("art/blüte.png", SamplePack.png(3));
        sample.write("levels/1.json", SamplePack.level(100, "../art/blüte.png"));
        PackResult built = Packer.of(sample.folder, PackOptions.DEFAULT).build();
        entries = SamplePack.entries(built.output());
        fingerprint = built.fingerprint();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "./", "orchard/", "./a//b/./"})
    void namesWithBackslashesOrDotsAreRead(String prefix) throws IOException {
        assertWorks(zip(renamed(name -> prefix + name)));
        assertWorks(zip(renamed(name -> (prefix + name).replace('/', '\\'))));
    }

    @Test
    void namesInTheOldCodePageAreRead() throws IOException {
        assertWorks(zip(entries, Charset.forName("IBM437")));
    }

    @Test
    void deflate64IsRead() throws IOException {
        // Blocks that are not compressed are the same in both methods.
        assertWorks(patched(zip(entries), (header, at) -> header.putShort(at + METHOD_AT, (short) 9)));
    }

    @Test
    void clutterAndFilesBesideTheFolderAreIgnored() throws IOException {
        Map<String, byte[]> files = renamed(name -> "orchard/" + name);
        for (String name : List.of("README.txt", "shots/1.png", "orchard/assets/thumbs.db", "orchard/Desktop.INI")) {
            files.put(name, new byte[1]);
        }
        assertWorks(zip(files));
    }

    @Test
    void oneMoreZipRoundItIsOpenedButNotTwo() throws IOException {
        byte[] inner = zip(renamed(name -> "./" + name));
        byte[] wrapped = zip(Map.of("mail\\orchard.beepack", inner, "README.txt", new byte[1]));
        assertWorks(wrapped);
        assertRefused(zip(Map.of("wrapped.zip", wrapped)), ProblemCode.NOT_A_PACK);
        assertRefused(zip(Map.of("a.beepack", inner, "b.beepack", inner)), ProblemCode.NOT_A_PACK);
    }

    @Test
    void aChangedOrAddedEntryIsStillRefused() throws IOException {
        Map<String, byte[]> files = renamed(name -> "./" + name);
        files.put("assets\\extra.png", SamplePack.png(1));
        assertRefused(zip(files), ProblemCode.ENTRY_UNLISTED);
        files.replaceAll((name, bytes) -> name.contains("blüte") ? SamplePack.png(4) : bytes);
        assertRefused(zip(files), ProblemCode.ENTRY_CHANGED);
        assertRefused(zip(Map.of("a.beepack", zip(files))), ProblemCode.ENTRY_CHANGED);
    }

    @ParameterizedTest
    @CsvSource({
        "./manifest.json, DUPLICATE_ENTRY",
        ".\\..\\a, UNSAFE_ENTRY_NAME",
        "\\a, UNSAFE_ENTRY_NAME",
        "C:\\a, UNSAFE_ENTRY_NAME"
    })
    void aNameThatRepeatsOrEscapesOnceNormalizedIsRefused(String name, ProblemCode code) throws IOException {
        entries.put(name, new byte[1]);
        assertRefused(zip(entries), code);
    }

    @Test
    void sizesAreBoundedWhateverTheZipStates() throws IOException {
        for (byte[] zip : List.of(zip(renamed(name -> "./" + name)), zip(Map.of("a.beepack", zip(entries))))) {
            assertRefused(patched(zip, (header, at) -> header.putInt(at + SIZE_AT, 10)), ProblemCode.ZIP_DAMAGED);
            assertRefused(patched(zip, (header, at) -> header.putInt(at + SIZE_AT, -2)), ProblemCode.PACK_TOO_LARGE);
        }
    }

    @Test
    void anUnknownCompressionMethodIsRefused() throws IOException {
        assertRefused(
                patched(zip(entries), (header, at) -> header.putShort(at + METHOD_AT, (short) 14)),
                ProblemCode.ZIP_DAMAGED);
    }

    private void assertWorks(byte[] zip) throws IOException {
        Path file = Files.write(scratch.resolve("again.zip"), zip);
        assertThat(BuiltPack.check(file)).isEmpty();
        assertThat(new PackStore(scratch.resolve("home")).install(file).fingerprint())
                .isEqualTo(fingerprint);
        try (Pack pack = Pack.openVerified(file)) {
            Path level = pack.levels().get(0).file();
            assertThat(LevelReader.read(level).orThrow().assets())
                    .singleElement()
                    .asString()
                    .contains("blüte");
            assertThat(AssetResolver.problems(LevelReader.read(level), level)).isEmpty();
        }
    }

    private void assertRefused(byte[] zip, ProblemCode code) throws IOException {
        Path file = Files.write(scratch.resolve("again.zip"), zip);
        assertThatThrownBy(() -> Pack.openVerified(file)).isInstanceOfSatisfying(PackException.class, error -> {
            assertThat(error.code()).isEqualTo(code);
            assertThat(error.problems().get(0).file()).startsWith(file.toString());
        });
    }

    private Map<String, byte[]> renamed(UnaryOperator<String> rename) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        entries.forEach((name, bytes) -> files.put(rename.apply(name), bytes));
        return files;
    }

    /** Edits each record of the central directory, whose offset is in the zip's last bytes. */
    private static byte[] patched(byte[] zip, BiConsumer<ByteBuffer, Integer> edit) {
        ByteBuffer bytes = ByteBuffer.wrap(zip.clone()).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = bytes.getInt(zip.length - 6); at < zip.length - 4; at++) {
            if (bytes.getInt(at) == CENTRAL_HEADER) {
                edit.accept(bytes, at);
            }
        }
        return bytes.array();
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        return zip(files, UTF_8);
    }

    private static byte[] zip(Map<String, byte[]> files, Charset names) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes, names)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
