// bundle.mjs OUT GALLERY: makes OUT/nerode.html from the files beside this one, and the engine in OUT.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const [out = "", gallery = ""] = process.argv.slice(2);
const here = fileURLToPath(new URL(".", import.meta.url));

/** @type {(...path: string[]) => string} */
const text = (...path) => readFileSync(join(...path), "utf8");

/** @type {(entry: string, constants?: Record<string, unknown>) => { code: string, packages: string[] }} */
function bundled(entry, constants = {}) {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  const built = buildSync({ absWorkingDir: here, entryPoints: [entry], define, bundle: true, minify: true, write: false, metafile: true });
  const packages = Object.keys(built.metafile.inputs).flatMap((path) => /^node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return { code: built.outputFiles[0]?.text ?? "", packages: [...new Set(packages)] };
}

/** @typedef {{ files: string[], command: string, view: string, word?: string, options?: Record<string, string> }} Recipe */

/** @type {(recipe: Recipe) => import("./work").Example} */
function exampleOf({ files, command, view, word = "", options = {} }) {
  // The commands that take more than the example gives still have something to work on.
  const [first = "even-a.csv", second = "ends-in-b.csv"] = files;
  const inputOf = (/** @type {string} */ name) => ({ name, text: text(gallery, name) });
  return { title: files[0] ?? word, inputs: [inputOf(first), inputOf(second)], command, view, word, options };
}

/** @type {unknown} */
const recipes = JSON.parse(text(here, "examples.json"));
const script = bundled("main.ts", {
  WORKER_SCRIPT: `${text(out, "engine.js")}\n${bundled("worker.ts").code}`,
  EXAMPLES: /** @type {Recipe[]} */ (recipes).map(exampleOf),
});
const notices = text(out, "NOTICES") + script.packages.map((path) => `==== ${path.replace("node_modules/", "")} ====\n\n${text(here, path, "LICENSE")}\n\n`).join("");

/** @type {Record<string, string>} */
const parts = {
  STYLE: bundled("style.css").code,
  NOTICES: notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  MODULE: gzipSync(readFileSync(join(out, "engine.wasm")), { level: 9 }).toString("base64"),
  SCRIPT: script.code,
};
writeFileSync(join(out, "nerode.html"), text(here, "index.html").replace(/\/\*([A-Z]+)\*\//g, (_, /** @type {string} */ name) => parts[name] ?? ""));
