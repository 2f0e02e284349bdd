// Links and fingerprints a pack's levels and images with engage, with no checks and no zip.
// Arguments: SOURCE OUT [--watch]. Prints a line after each build.
const { createHash } = require("node:crypto");
const { dirname, join, parse, resolve } = require("node:path");
const engage = require("engage");

const [source, out, mode] = process.argv.slice(2);

function emit(task, folder, file, content) {
  const hash = createHash("sha256").update(content).digest("hex").substring(0, 16);
  const parts = parse(file.path);
  const entry = `${folder}/${parts.name}.${hash}${parts.ext}`;
  task.get(join(out, entry)).write(content);
  return entry;
}

const packImage = engage.task("image", function (file) {
  return emit(this, "assets", file, file.read());
});

const packLevel = engage.task("level", function (file) {
  const level = JSON.parse(file.readText());
  for (const [owner, key] of [[level, "background"], ...level.objects.map((object) => [object, "sprite"])]) {
    if (owner[key]) owner[key] = packImage(this.get(resolve(dirname(file.path), owner[key])));
  }
  return emit(this, "levels", file, JSON.stringify(level));
});

const packAll = engage.task("all", function (folder) {
  const manifest = { levels: folder.find("levels/**/*.json").map((file) => packLevel(file)) };
  this.get(join(out, "manifest.json")).write(JSON.stringify(manifest));
  console.log("built");
});

engage(packAll, { log: null, watch: mode === "--watch", paths: { root: source, content: source, out } }).run();
