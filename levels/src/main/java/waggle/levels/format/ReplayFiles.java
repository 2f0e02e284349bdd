package waggle.levels.format;

import java.nio.file.Files;
import waggle.levels.io.FileKinds;
import waggle.levels.io.Ownership;
import waggle.levels.model.Replay;

/** The files that a command may write a flight to. */
public final class ReplayFiles {
    /** An earlier replay or an empty file. A slip on the command line must not put a flight in place of a level. */
    public static final Ownership OWNERSHIP = Ownership.provenBy(file -> !FileKinds.isFile(file)
            || Files.size(file) == 0
            || RecordReader.read(file, Replay.class).value().isPresent());

    private ReplayFiles() {}
}
