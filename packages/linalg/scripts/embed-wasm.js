// Compiles src/portable/ to WebAssembly, with assembly/ in the place of src/scalar/, and embeds it:
// one module for each entry, so that a bundle holds only those that it uses.
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../", import.meta.url);
const flags =
  "-O3 --converge --runPasses reorder-locals --runtime stub --noAssert --enable simd --importMemory --noExportMemory";

function readFile(name) {
  // AssemblyScript appends ".ts" to an import's path, and has `i32` built in.
  const file = new URL(name.replace(/\.js\.ts$/, ".ts").replace("src/scalar/", "assembly/"), root);
  return existsSync(file) ? readFileSync(file, "utf8").replace(/^import type .*$/gm, "") : null;
}

/** Exports each routine under its place in the alphabet, as a name would cost a bundle ten bytes. */
const numbering = {
  afterCompile(module) {
    const routines = Array.from({ length: module.getNumExports() }, (_, k) =>
      binaryen.getExportInfo(module.getExportByIndex(k)),
    );
    const names = routines.map(({ name }) => name).sort();
    for (const { name, value } of routines) {
      module.removeExport(name);
      module.addFunctionExport(value, String(names.indexOf(name)));
    }
  },
};

async function compile(entry) {
  let binary;
  const { error, stderr } = await asc.main(
    [entry, "--baseDir", fileURLToPath(root), "-o", "out.wasm", ...flags.split(" ")],
    { readFile, transforms: [numbering], writeFile: (_, contents) => void (binary = contents) },
  );
  if (error) throw new Error(stderr.toString(), { cause: error });
  return binary;
}

/**
 * What `decode` in src/backend.ts reads. One character for most bytes gzips as well as the binary.
 * The bytes are turned by 8, so that the prefix of SIMD instructions is one of those.
 */
function encode(binary) {
  const characters = (code) =>
    code < 88 ? [32 + code] : [119 + Math.floor(code / 88), 32 + (code % 88)];
  return String.fromCharCode(...[...binary].flatMap((byte) => characters((byte + 8) % 256)));
}

const lines = ["// Written by scripts/embed-wasm.js."];
for (const name of ["core", "extra", "lp"]) {
  const text = encode(await compile(`src/portable/${name}.ts`));
  lines.push(`export const ${name.toUpperCase()}_WASM: string = ${JSON.stringify(text)};`);
}
mkdirSync(new URL("src/generated/", root), { recursive: true });
writeFileSync(new URL("src/generated/wasm.ts", root), `${lines.join("\n")}\n`);
