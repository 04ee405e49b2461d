// Builds the page into ../static, which the binary embeds, or into the folder given.
import { copyFile, readFile, rm, writeFile } from "node:fs/promises";
import { build } from "esbuild";

const outdir = process.argv[2] ?? "../static";

// KaTeX declares twenty fonts in three formats. The formulas here use two.
const usedFonts = /KaTeX_(Main-Regular|Math-Italic)\.woff2/;
const keepUsedFonts = {
  name: "keep-used-fonts",
  setup(plugin) {
    plugin.onLoad({ filter: /katex\.min\.css$/ }, async ({ path }) => ({
      loader: "css",
      contents: (await readFile(path, "utf8")).replace(/@font-face\{[^}]*\}/g, (face) =>
        usedFonts.test(face) ? face.replace(/,url\([^)]*\) format\("(woff|truetype)"\)/g, "") : "",
      ),
    }));
  },
};

await rm(outdir, { recursive: true, force: true });
const common = { outdir, bundle: true, minify: true, target: "es2022", logLevel: "warning" };
// A module would not run from a file: address, where the page must say how to serve it.
await build({ ...common, entryPoints: { page: "src/main.ts" }, format: "iife" });
await build({
  ...common,
  entryPoints: ["src/painter.ts", "src/engine.ts", "src/style.css"],
  format: "esm",
  loader: { ".woff2": "file" },
  assetNames: "[name]",
  plugins: [keepUsedFonts],
});
for (const name of ["index.html", "icon.svg"]) {
  await copyFile(`src/${name}`, `${outdir}/${name}`);
}
const katex = JSON.parse(await readFile("node_modules/katex/package.json", "utf8"));
const licences = [
  `This page includes KaTeX ${katex.version} and two of its fonts.\n`,
  await readFile("node_modules/katex/LICENSE", "utf8"),
  await readFile("font-licence.txt", "utf8"),
];
await writeFile(`${outdir}/licences.txt`, licences.join("\n"));
