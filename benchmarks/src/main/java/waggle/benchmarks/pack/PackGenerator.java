package waggle.benchmarks.pack;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * Writes seeded pack folders. Each level has 60 objects and two 16 kB images, and every tenth level also uses a shared
 * image.
 */
public final class PackGenerator {
    private static final int IMAGE_SIDE = 64;
    private static final int LARGE_IMAGES = 12;
    private static final int LARGE_IMAGE_SIDE = 2048;
    private static final int FLOWERS = 54;
    private static final int WASPS = 3;

    private PackGenerator() {}

    public static void write(Path folder, int levels) throws IOException {
        Random random = new Random(levels);
        createEmpty(folder);
        Files.write(folder.resolve("art/shared.png"), noisePng(IMAGE_SIDE, random));
        for (int number = 0; number < levels; number++) {
            Files.write(folder.resolve("art/ground-" + number + ".png"), noisePng(IMAGE_SIDE, random));
            Files.write(folder.resolve("art/flower-" + number + ".png"), noisePng(IMAGE_SIDE, random));
            Files.writeString(level(folder, number), levelText(number, random));
        }
    }

    /** One level with a few images of 16 MB each. */
    public static void writeLargeImages(Path folder) throws IOException {
        Random random = new Random(LARGE_IMAGES);
        createEmpty(folder);
        List<String> objects = new ArrayList<>();
        for (int number = 0; number < LARGE_IMAGES; number++) {
            Files.write(folder.resolve("art/" + number + ".png"), noisePng(LARGE_IMAGE_SIDE, random));
            objects.add(
                    object("image", "i" + number, randomPosition(random) + ", 'sprite': '../art/" + number + ".png'"));
        }
        String text = "{'width': 2400, 'height': 1200, 'hive': {'x': 100, 'y': 600}, 'objects': ["
                + String.join(", ", objects) + "]}";
        Files.writeString(level(folder, 0), text.replace('\'', '"'));
    }

    /** Makes a pack folder whose {@code levels} and {@code art} folders are empty. */
    static void createEmpty(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("levels"));
        Files.createDirectories(folder.resolve("art"));
        Files.writeString(
                folder.resolve("pack.json"),
                "{\"id\": \"big\", \"version\": \"1\", \"levels\": [\"levels/**/*.json\"]}");
    }

    static Path level(Path folder, int number) {
        return folder.resolve("levels/" + number + ".json");
    }

    public static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static String levelText(int number, Random random) {
        List<String> objects = new ArrayList<>();
        for (int i = 0; i < FLOWERS; i++) {
            String image = i == 0 ? "flower-" + number : i == 1 && number % 10 == 0 ? "shared" : "";
            objects.add(object(
                    "flower",
                    "f" + i,
                    randomPosition(random) + (image.isEmpty() ? "" : ", 'sprite': '../art/" + image + ".png'")));
        }
        for (int i = 0; i < WASPS; i++) {
            objects.add(object("wasp", "w" + i, "'path': [[400, " + (100 + random.nextInt(1000)) + "], [2000, 600]]"));
        }
        objects.add(object("speedStrip", "strip", "'x': 200, 'y': 600"));
        objects.add(object("wormhole", "west", randomPosition(random) + ", 'to': 'east'"));
        objects.add(object("wormhole", "east", randomPosition(random) + ", 'to': 'west'"));
        String text = "{'name': 'Level " + number + "', 'width': 2400, 'height': 1200, 'background': '../art/ground-"
                + number + ".png', 'hive': {'x': 100, 'y': 600}, 'objects': [" + String.join(", ", objects) + "]}";
        return text.replace('\'', '"').replace(", ", ",\n      ");
    }

    private static String object(String type, String id, String rest) {
        return "{'type': '" + type + "', 'id': '" + id + "', " + rest + "}";
    }

    private static String randomPosition(Random random) {
        return "'x': " + (400 + random.nextInt(1900)) + ", 'y': " + (100 + random.nextInt(1000));
    }

    /** A PNG that does not compress. */
    static byte[] noisePng(int side, Random random) throws IOException {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, side, side, random.ints((long) side * side).toArray(), 0, side);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }
}
