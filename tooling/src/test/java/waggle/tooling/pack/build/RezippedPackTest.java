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
import java.util.Arrays;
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
    private static final int END_BYTES = 22;
    private static final int LOCATOR_TARGET_FROM_END = END_BYTES + 12;
    private static final int ZIP64_FROM_END = END_BYTES + 76;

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

    @Test
    void aDecoyDirectoryInTheCommentCannotHideTheRealOne() throws IOException {
        byte[] decoy = zip(entries);
        entries.put("./manifest.json", new byte[1]);
        byte[] real = zip(entries);
        // The last byte keeps the decoy's end record from ending the file, so the JDK passes over it.
        byte[] comment = Arrays.copyOfRange(decoy, directoryOffset(decoy), decoy.length + 1);
        byte[] zip = Arrays.copyOf(real, real.length + comment.length);
        littleEndian(zip).putShort(real.length - 2, (short) comment.length).put(real.length, comment);
        assertRefused(zip, ProblemCode.ZIP_DAMAGED);
    }

    @Test
    void bytesBeforeTheZipAreIgnoredButBytesAfterItAreNot() throws IOException {
        byte[] zip = zip(entries);
        assertWorks(ByteBuffer.allocate(100 + zip.length).put(100, zip).array());
        assertRefused(Arrays.copyOf(zip, zip.length + 1), ProblemCode.ZIP_DAMAGED);
    }

    @Test
    void zip64EndRecordsAreRead() throws IOException {
        assertWorks(withZip64(zip(entries)));
        assertWorks(withZip64(zip(renamed(name -> "./" + name))));
    }

    @Test
    void aZip64LocatorThatPointsToAnotherDirectoryIsRefused() throws IOException {
        byte[] decoy = withZip64(zip(entries));
        entries.put("C:/outside", new byte[1]);
        byte[] real = withZip64(zip(entries));
        byte[] zip = Arrays.copyOf(real, real.length + decoy.length);
        littleEndian(zip)
                .put(real.length, decoy)
                .putLong(zip.length - LOCATOR_TARGET_FROM_END, real.length - ZIP64_FROM_END);
        assertRefused(zip, ProblemCode.ZIP_DAMAGED);
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 10, 6})
    void endRecordsThatContradictEachOtherAreRefused(int fieldFromEnd) throws IOException {
        byte[] zip = withZip64(zip(renamed(name -> "./" + name)));
        zip[zip.length - fieldFromEnd] = 0;
        assertRefused(zip, ProblemCode.ZIP_DAMAGED);
    }

    @Test
    void aHugeStatedNumberOfEntriesIsRefusedBeforeTheJdkAllocatesForIt() throws IOException {
        byte[] zip = withZip64(zip(entries));
        littleEndian(zip).putLong(zip.length - ZIP64_FROM_END + 32, 1 << 30);
        assertRefused(zip, ProblemCode.PACK_TOO_LARGE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"manifest.json/", "manifest.json/hidden.png"})
    void aNameThatIsBothAFileAndAFolderIsRefused(String name) throws IOException {
        entries.put(name, new byte[0]);
        assertRefused(zip(entries), ProblemCode.DUPLICATE_ENTRY);
    }

    /** Replaces the end record by a Zip64 record, its locator, and a plain record that refers to them. */
    private byte[] withZip64(byte[] zip) {
        int end = zip.length - END_BYTES;
        int offset = directoryOffset(zip);
        byte[] bytes = Arrays.copyOf(zip, end + ZIP64_FROM_END);
        ByteBuffer out = littleEndian(bytes).position(end);
        out.putInt(0x06064b50)
                .putLong(44)
                .putShort((short) 45)
                .putShort((short) 45)
                .putLong(0);
        out.putLong(entries.size())
                .putLong(entries.size())
                .putLong(end - offset)
                .putLong(offset);
        out.putInt(0x07064b50).putInt(0).putLong(end).putInt(1);
        out.putInt(0x06054b50).putInt(0).putInt(-1).putLong(-1).putShort((short) 0);
        return bytes;
    }

    private static int directoryOffset(byte[] zip) {
        return littleEndian(zip).getInt(zip.length - 6);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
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
            assertThat(error.problems().get(0).code()).isEqualTo(code);
            assertThat(error.problems().get(0).file()).startsWith(file.toString());
        });
    }

    private Map<String, byte[]> renamed(UnaryOperator<String> rename) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        entries.forEach((name, bytes) -> files.put(rename.apply(name), bytes));
        return files;
    }

    /** Edits each record of the central directory. */
    private static byte[] patched(byte[] zip, BiConsumer<ByteBuffer, Integer> edit) {
        ByteBuffer bytes = ByteBuffer.wrap(zip.clone()).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = directoryOffset(zip); at < zip.length - 4; at++) {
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
