package waggle.tooling.asset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.tooling.media.AssetReport;
import waggle.tooling.media.AssetType;

class AssetReportCacheTest {
    @Test
    void eachContentIsJudgedOnceAndAChangeIsSeen(@TempDir Path folder) throws IOException {
        var cache = new AssetReportCache();
        List<String> judged = new ArrayList<>();
        AssetReportCache.AssetJudge judge = in -> {
            judged.add(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            return new AssetReport(AssetType.PNG, judged.size(), 1, List.of());
        };
        Path file = Files.writeString(folder.resolve("a"), "one");
        cache.report(file, judge);
        cache.report(file, judge);
        assertThat(cache.report(Files.writeString(folder.resolve("b"), "one"), judge)
                        .width())
                .isEqualTo(1);
        FileTime time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, "two"), time);
        assertThat(cache.report(file, judge).width()).isEqualTo(2);
        assertThat(judged).containsExactly("one", "two");
    }
}
