package waggle.benchmarks.crash;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import waggle.benchmarks.GeneratedLevels;
import waggle.game.player.profile.BestResult;
import waggle.game.player.profile.PlayerProgress;
import waggle.game.player.profile.SaveFile;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.build.PackResult;
import waggle.tooling.pack.build.Packer;
import waggle.tooling.pack.store.PackStore;

/** An operation that writes users' files, and can put a folder into either of two states, 0 and 1. */
enum CrashScenario {
    LEVEL_SAVE {
        @Override
        void run(Path folder, int state) throws IOException {
            RecordWriter.save(
                    LEVEL.with("name", "State " + state), folder.resolve("level.json"), Ownership.NAMED_BY_USER);
        }

        @Override
        byte[] readStored(Path folder) throws IOException {
            return Files.readAllBytes(folder.resolve("level.json"));
        }
    },
    PROGRESS_SAVE {
        @Override
        void run(Path folder, int state) throws IOException {
            List<BestResult> levels = IntStream.range(0, OBJECTS)
                    .mapToObj(i -> BestResult.of(
                            "pack", i + ".json", Medal.GOLD, state, Objects.requireNonNull(LEVEL.proof())))
                    .toList();
            progress(folder).update(old -> new PlayerProgress(levels, JsonExtras.NONE));
        }

        @Override
        byte[] readStored(Path folder) throws IOException {
            return RecordWriter.text(progress(folder).read()).getBytes(UTF_8);
        }
    },
    BUILD {
        @Override
        void run(Path folder, int state) throws IOException {
            build(folder, state);
        }

        @Override
        byte[] readStored(Path folder) throws IOException {
            return Files.readAllBytes(folder.resolve("dist/trial-1.beepack"));
        }
    },
    INSTALL {
        @Override
        void run(Path folder, int state) throws IOException {
            Path source = folder.resolve("source-" + state);
            Path built = source.resolve("dist/trial-1.beepack");
            new PackStore(folder).install(Files.exists(built) ? built : build(source, state));
        }

        @Override
        byte[] readStored(Path folder) throws IOException {
            PackStore.Contents contents = new PackStore(folder).list();
            if (contents.packs().size() != 1 || !contents.broken().isEmpty()) {
                throw new IOException("the store holds " + contents);
            }
            Pack.openVerified(contents.packs().get(0).file()).close();
            return contents.packs().get(0).fingerprint().getBytes(UTF_8);
        }
    };

    private static final int OBJECTS = 500;
    private static final int PACK_LEVELS = 8;
    private static final Level LEVEL = GeneratedLevels.crowded(OBJECTS);

    abstract void run(Path folder, int state) throws IOException;

    /** Reads what a user would now find in the folder. */
    abstract byte[] readStored(Path folder) throws IOException;

    private static SaveFile<PlayerProgress> progress(Path folder) {
        return SaveFile.progress(folder, damage -> {
            throw new IllegalStateException(damage);
        });
    }

    private static Path build(Path source, int state) throws IOException {
        if (!Files.exists(source.resolve("pack.json"))) {
            SafeFiles.write(
                    source.resolve("pack.json"),
                    Ownership.NAMED_BY_USER,
                    "{\"id\": \"trial\", \"version\": \"1\", \"levels\": [\"levels/*\"]}");
            for (int i = 0; i < PACK_LEVELS; i++) {
                RecordWriter.save(LEVEL, source.resolve("levels/" + i + ".json"), Ownership.NAMED_BY_USER);
            }
        }
        // The level is small, so that a full disk fails the build and not this edit.
        RecordWriter.save(
                Level.empty("State " + state, 400, 400, Hive.at(99, 99)),
                source.resolve("levels/3a.json"),
                Ownership.NAMED_BY_USER);
        PackResult result = Packer.of(source, PackOptions.DEFAULT).build();
        if (!result.ok()) {
            throw new IOException(result.problems().toString());
        }
        return Objects.requireNonNull(result.output());
    }
}
