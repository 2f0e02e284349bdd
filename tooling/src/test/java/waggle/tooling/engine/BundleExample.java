package waggle.tooling.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

final class BundleExample {
    private BundleExample() {}

    static void bundle(Path folder, String version) throws IOException {
        Engine engine =
                Engine.in(folder).version("1").option("version", version).create();

        Task<String> minify =
                engine.task("minify", (context, path) -> context.text(path).replaceAll("(?m)^\\s+|\\s*//.*$|\\R", ""));

        Task<String> bundle = engine.task("bundle", (context, name) -> {
            String release = context.option("version").orElseThrow();
            String header = "/* " + name + " " + release + " */\n";
            String footer = "/* end of " + name + " " + release + " */\n";
            List<String> files = context.find("src/intro.js", "src/**/*.js", "!**/*.test.js");

            StringBuilder readable = new StringBuilder();
            for (String file : files) {
                readable.append(context.text(file));
            }
            String minified = String.join("", context.runAll(minify, files)) + "\n";

            context.write(release + "/" + name + ".js", header + readable + footer);
            context.write(release + "/" + name + ".min.js", header + minified + footer);
            return release;
        });

        engine.run(bundle, "app").orThrow();
    }
}
