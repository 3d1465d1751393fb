import MarkdownIt from "markdown-it";
import { execFile, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { listFiles, listPackages, root } from "../build/workspace.js";

const EXTENSIONS = {
  ts: "ts",
  typescript: "ts",
  js: "js",
  javascript: "js",
  mjs: "js",
  python: "py",
};

/** A first line such as `// term.mjs` names the block's file, for later blocks of its page to use. */
const FILE_NAME = /^(?:\/\/|#) ([\w-]+\.(?:m?[jt]s|py))\n/;

export const PYTHON_PACKAGE = join(root, "packages/adapters/python");

/** The READMEs and the manual, relative to the root. */
export function listPages() {
  const folders = [
    root,
    join(root, "examples"),
    PYTHON_PACKAGE,
    ...listPackages().map(({ folder }) => folder),
  ];
  const manual = listFiles(join(root, "docs")).filter((path) => /^(?!api[\\/]).*\.md$/.test(path));
  return [
    ...folders.map((folder) => join(folder, "README.md")).filter((path) => existsSync(path)),
    ...manual.map((path) => join(root, "docs", path)),
  ].map((path) => relative(root, path));
}

/**
 * The TypeScript and JavaScript blocks of a page, and the Python ones that name their file. Each has
 * the `line` of its opening fence, and the `output` that a block marked `text output` after it shows.
 */
export function extractSamples(markdown) {
  const fences = new MarkdownIt().parse(markdown, {}).filter(({ type }) => type === "fence");
  return fences.flatMap(({ info, content: code, map }, k) => {
    const extension = EXTENSIONS[info.match(/\w*/)[0]];
    const name = code.match(FILE_NAME)?.[1];
    if (!extension || (extension === "py" && !name)) return [];
    const line = map[0] + 1;
    const output = fences[k + 1]?.info === "text output" ? fences[k + 1].content : undefined;
    return [{ line, code, output, name: name ?? `line-${line}.${extension}` }];
  });
}

/** The samples in a source file's doc comments. */
export function extractExamples(source) {
  return extractSamples(source.replace(/^(?: +\* ?(?!\/)(.*)|.*)$/gm, "$1"));
}

/** Writes a page's samples to a folder, and gives each its `source` file and runnable `script`. */
export function writeSamples(samples, folder) {
  mkdirSync(folder, { recursive: true });
  return samples.map((sample) => {
    const source = join(folder, sample.name);
    const script = source.replace(/ts$/, "js");
    writeFileSync(source, sample.code, { flag: "wx" });
    if (script !== source) {
      const compilerOptions = { target: "ES2022", module: "ES2022" };
      writeFileSync(script, ts.transpileModule(sample.code, { compilerOptions }).outputText, {
        flag: "wx",
      });
    }
    return { ...sample, source, script };
  });
}

/** Only ends a sample that hangs. */
const TIME_LIMIT_MS = 100_000;

/** Runs a written sample, and gives what it printed. A Python one can import `vc`. */
export async function runSample({ script }, variables = {}) {
  const env = { ...process.env, PYTHONPATH: join(PYTHON_PACKAGE, "src"), ...variables };
  const program = script.endsWith(".py") ? "python3" : process.execPath;
  const options = { cwd: dirname(script), env, timeout: TIME_LIMIT_MS };
  return (await promisify(execFile)(program, [script], options)).stdout;
}

const STRICT = {
  target: "ES2022",
  lib: ["ES2023", "DOM"],
  module: "NodeNext",
  types: ["node"],
  typeRoots: [join(root, "node_modules/@types")],
  strict: true,
  checkJs: true,
  skipLibCheck: true,
};

/** Runs the compiler in a folder, and gives what it printed. */
export function tsc(folder, ...args) {
  const program = join(root, "node_modules/@typescript/native/bin/tsc");
  const options = { cwd: folder, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...args], options);
  if (status !== 0 && stdout === "") throw new Error(`tsc failed: ${stderr}`);
  return stdout;
}

/** Checks the samples under a folder in one program, and gives a function for the errors of each. */
export function typeCheck(samples, folder, config = { compilerOptions: STRICT }) {
  const files = samples.map(({ source }) => source).filter((source) => !source.endsWith(".py"));
  writeFileSync(join(folder, "samples.json"), JSON.stringify({ ...config, files }));
  const printed = tsc(folder, "--project", "samples.json", "--noEmit", "--pretty", "false");
  // An error's further lines are indented.
  const errors = (printed.match(/^\S.*(\n .*)*/gm) ?? []).map((text) => {
    const [, file = "", offset, message] = /^(.*?)\((\d+),\d+\): error \w+: (.*)/s.exec(text) ?? [];
    if (!files.includes(resolve(folder, file))) throw new Error(text);
    return { source: resolve(folder, file), offset: Number(offset), message };
  });
  return ({ source, line }) =>
    errors
      .filter((error) => error.source === source)
      .map(({ offset, message }) => `line ${line + offset}: ${message}`);
}
