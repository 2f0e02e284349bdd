package waggle.benchmarks.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import waggle.benchmarks.Stopwatch;
import waggle.tooling.web.SiteFileNames;
import waggle.tooling.web.WebCaches;
import waggle.web.data.BakedLevel;
import waggle.web.data.SiteFiles;
import waggle.web.data.WebPack;
import waggle.web.data.WebSite;

/** Exports the campaign for the web with the real command, and reports its size and how long it takes. An argument
 * is the number of rounds. */
public final class BakingBenchmark {
    private static final double MEGABYTE = 1e6;

    /** A host compresses these, and not images. */
    private static final Pattern COMPRESSED = Pattern.compile(".*\\.(html|js|css|ttf|txt)");

    private BakingBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("waggle-baking");
        try {
            List<Double> fresh = new ArrayList<>();
            List<Double> unchanged = new ArrayList<>();
            Path site = scratch;
            for (int round = 0; round < (args.length == 0 ? 3 : Integer.parseInt(args[0])); round++) {
                Path home = scratch.resolve("home" + round);
                site = scratch.resolve("site" + round);
                fresh.add(seconds(home, "--campaign", site));
                unchanged.add(seconds(home, "--campaign", site));
            }
            WebSite index = indexOf(site);
            int levels = index.packs().stream()
                    .mapToInt(pack -> pack.levels().size())
                    .sum();
            Stopwatch.report("Baking the campaign, s a level", Stopwatch.median(fresh) / levels, "at most 1");
            Stopwatch.report(
                    "A build with no change, as a share of that",
                    Stopwatch.median(unchanged) / Stopwatch.median(fresh),
                    "");
            Stopwatch.report("The campaign on the disk, MB a level", sizeOf(site) / MEGABYTE / levels, "at most 0.4");
            Stopwatch.report(
                    "Over the wire until the first level plays, MB", firstPlay(site, index) / MEGABYTE, "at most 1.2");
        } finally {
            WebCaches.delete(scratch);
        }
    }

    private static double seconds(Path home, String source, Path out) throws IOException, InterruptedException {
        var command = new ProcessBuilder("./waggle", "web", source, "--out", out.toString());
        command.environment().put("WAGGLE_HOME", home.toString());
        // The launcher keeps its class archive here, so that making it is not counted in every round.
        command.environment()
                .put("WAGGLE_CACHE", home.resolveSibling("launcher").toString());
        return Stopwatch.seconds(command);
    }

    private static WebSite indexOf(Path site) throws IOException {
        Matcher element = Pattern.compile("id=\"" + SiteFiles.elementId(SiteFiles.SITE) + "\">([^<]*)")
                .matcher(Files.readString(site.resolve(SiteFileNames.PAGE)));
        return WebSite.parse(element.results().findFirst().orElseThrow().group(1));
    }

    private static long sizeOf(Path site) throws IOException {
        try (Stream<Path> files = Files.walk(site)) {
            return files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    /** Counts the page, all its menus' files, the first world's map and the first level. */
    private static long firstPlay(Path site, WebSite index) throws IOException {
        Set<String> files = new HashSet<>(index.files().values());
        files.add(SiteFileNames.PAGE);
        Pattern.compile("(?:src|href)=\"(" + SiteFileNames.FOLDER + "[^\"]*)")
                .matcher(Files.readString(site.resolve(SiteFileNames.PAGE)))
                .results()
                .forEach(link -> files.add(link.group(1)));
        WebPack world = index.packs().get(0);
        files.add(world.cover());
        world.levels().forEach(level -> files.add(level.thumbnail()));
        String first = world.levels().get(0).file();
        String script = Files.readString(site.resolve(first));
        files.add(first);
        files.addAll(BakedLevel.parse(script.substring(script.indexOf('"') + 1, script.lastIndexOf('"')))
                .images());
        long bytes = 0;
        for (String file : files) {
            bytes += COMPRESSED.matcher(file).matches()
                    ? gzippedSize(site.resolve(file))
                    : Files.size(site.resolve(file));
        }
        return bytes;
    }

    private static int gzippedSize(Path file) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(bytes)) {
            Files.copy(file, gzip);
        }
        return bytes.size();
    }
}
