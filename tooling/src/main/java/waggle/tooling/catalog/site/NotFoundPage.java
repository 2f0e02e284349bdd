package waggle.tooling.catalog.site;

import java.io.IOException;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.tooling.engine.Context;

/** A site's 404.html. Without one, Cloudflare Pages answers a request for a missing pack with the gallery. */
final class NotFoundPage {
    private static final String FILE_NAME = "404.html";

    /**
     * A host serves this page at any path, and the site's base address is unknown, so the page has no links and loads
     * nothing.
     */
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Not found</title>
            <style>
            body { margin: 0; padding: 20vh 16px; background: #f6e3b4; color: #4a2c14; text-align: center; font: 17px/1.45 system-ui, sans-serif; }
            </style>
            </head>
            <body>
            <h1>Nothing is here</h1>
            <p>If you were looking for a pack, it may have a newer version. Go back to the catalog’s page, and reload it.</p>
            </body>
            </html>
            """;

    private NotFoundPage() {}

    /** An existing page is kept, because the user may have written it. */
    static void writeIfAbsent(Context context) throws IOException {
        if (SafeFiles.isReplaceable(context.outputPath(FILE_NAME), Ownership.NEW_FILE)) {
            context.write(FILE_NAME, PAGE);
        }
    }
}
