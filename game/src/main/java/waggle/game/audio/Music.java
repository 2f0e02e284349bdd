package waggle.game.audio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import waggle.levels.io.FileKinds;
import waggle.levels.model.Theme;

/** Identifies the music to play. Requesting music that equals the current music does not restart it. */
sealed interface Music {
    MusicStream open() throws IOException;

    /** The name to use for the music in a message. */
    String name();

    record ThemeMusic(Theme theme) implements Music {
        @Override
        public MusicStream open() {
            return new TuneMusicStream(Tune.of(theme));
        }

        @Override
        public String name() {
            return theme.name();
        }
    }

    /** A level's own music file. The version changes when the file does. */
    record FileMusic(Path file, String version) implements Music {
        static FileMusic of(Path file) {
            try {
                return new FileMusic(file, Files.size(file) + " " + Files.getLastModifiedTime(file));
            } catch (IOException e) {
                return new FileMusic(file, "unreadable");
            }
        }

        @Override
        public MusicStream open() throws IOException {
            if (!FileKinds.isFile(file)) {
                throw new IOException("there is no such file");
            }
            return new FileMusicStream(file);
        }

        @Override
        public String name() {
            return String.valueOf(file.getFileName());
        }
    }
}
