package waggle.game.player.library;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import waggle.tooling.pack.Pack;

/** The game's own packs, which the build puts among its resources. */
public final class Campaign {
    private static final String FOLDER = "/waggle/game/campaign";
    private static final List<String> ORDER = List.of("meadow", "autumn", "twilight", "seaside", "frost");

    private Campaign() {}

    /** Opens the packs in playing order. They stay open for as long as the game runs. */
    public static List<PlayablePack> open() throws IOException {
        List<PlayablePack> packs = new ArrayList<>();
        Path folder = folder();
        for (String id : ORDER) {
            try (DirectoryStream<Path> built = Files.newDirectoryStream(folder, id + "-*")) {
                for (Path file : built) {
                    packs.add(new PlayablePack(Pack.open(file)));
                }
            }
        }
        return packs;
    }

    private static Path folder() throws IOException {
        URL url = Campaign.class.getResource(FOLDER);
        if (url == null) {
            throw new IOException("this build of the game has no campaign");
        }
        try {
            if (url.openConnection() instanceof JarURLConnection jar) {
                return FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))
                        .getPath(FOLDER);
            }
            return Path.of(url.toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
