package waggle.game.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import waggle.tooling.cli.Main;

/**
 * The build step that packs each world. Its arguments are the source folder, the output folder and the cache folder.
 */
public final class CampaignPacker {
    private CampaignPacker() {}

    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        var errors = new PrintWriter(System.err, true, Charset.defaultCharset());
        int status = 0;
        try (DirectoryStream<Path> worlds = Files.newDirectoryStream(Path.of(args[0]), Files::isDirectory)) {
            for (Path world : worlds) {
                String cache = Path.of(args[2]).resolve(world.getFileName()).toString();
                status |= Main.run(
                        errors, errors, "pack", world.toString(), "--quiet", "--out", args[1], "--cache", cache);
            }
        }
        System.exit(status);
    }
}
