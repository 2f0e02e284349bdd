// Copies a pack's levels and images under hashed names with esbuild. It parses and links nothing.
// Arguments: SOURCE OUT [--watch]. Prints a line after each build.
const { readdirSync } = require("node:fs");
const esbuild = require("esbuild");

const [source, out, mode] = process.argv.slice(2);

const lines = [];
for (const folder of ["levels", "art"]) {
  for (const name of readdirSync(`${source}/${folder}`)) {
    lines.push(`export { default as file${lines.length} } from "./${folder}/${name}";`);
  }
}

const buildOptions = {
  stdin: { resolveDir: source, contents: lines.join("\n") },
  loader: { ".png": "file", ".json": "file" },
  assetNames: "[name].[hash]",
  outdir: out,
  format: "esm",
  bundle: true,
  plugins: [{ name: "report", setup: ({ onEnd }) => onEnd(() => console.log("built")) }],
};

if (mode === "--watch") esbuild.context(buildOptions).then((context) => context.watch());
else esbuild.build(buildOptions);
