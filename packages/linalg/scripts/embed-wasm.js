// Compiles src/portable/ to WebAssembly, with assembly/ in the place of src/scalar/, and embeds it:
// one module for each entry, so that a bundle holds only those that it uses.
import asc from "assemblyscript/asc";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../", import.meta.url);
const flags = "-O3 --runtime stub --noAssert --enable simd --importMemory --noExportMemory";

function readFile(name) {
  // AssemblyScript appends ".ts" to an import's path, and has `i32` built in.
  const file = new URL(name.replace(/\.js\.ts$/, ".ts").replace("src/scalar/", "assembly/"), root);
  return existsSync(file) ? readFileSync(file, "utf8").replace(/^import type .*$/gm, "") : null;
}

async function compile(entry) {
  let binary;
  const { error, stderr } = await asc.main(
    [entry, "--baseDir", fileURLToPath(root), "-o", "out.wasm", ...flags.split(" ")],
    { readFile, writeFile: (_, contents) => void (binary = contents) },
  );
  if (error) throw new Error(stderr.toString(), { cause: error });
  return binary;
}

const lines = ["// Written by scripts/embed-wasm.js."];
for (const name of ["core", "extra", "sparse", "lp"]) {
  const text = Buffer.from(await compile(`src/portable/${name}.ts`)).toString("base64");
  lines.push(`export const ${name.toUpperCase()}_WASM: string = ${JSON.stringify(text)};`);
}
mkdirSync(new URL("src/generated/", root), { recursive: true });
writeFileSync(new URL("src/generated/wasm.ts", root), `${lines.join("\n")}\n`);
