// What a user would try first, in a project that has installed vc.
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { replaceImports } from "../build/gather.js";
import { run } from "../build/run.js";
import { listFiles, root } from "../build/workspace.js";
import { userEnvironment } from "./tools.js";

/** Problems for the command, with their optimal values. */
const FILES = {
  "distance.mjs": `export default {
    dimension: 1,
    bounds: { lower: -9, upper: 9 },
    objective: ([x]) => ({ value: 5 + Math.abs(x - 2), subgradient: [Math.sign(x - 2)] }),
  };`,
  "terms.mjs": `export default { dimension: 1, bounds: { lower: -9, upper: 9 } };
    export const termCount = 5;
    export const term = ([x], i) => ({ value: Math.abs(x - i), subgradient: [Math.sign(x - i)] });`,
  "plant.lp": "Maximize\n 3 x + 5 y\nSubject To\n x <= 4\n 2 y <= 12\n 3 x + 2 y <= 18\nEnd\n",
};
const SOLVES = [
  [["distance.mjs"], 5],
  [["distance.mjs", "--method=ellipsoid"], 5],
  [["terms.mjs", "--workers=2"], 6],
  [["plant.lp"], 36],
];

/** Only ends a command that hangs. */
const TIME_LIMIT_MS = 300_000;

function runIn(project, command, args) {
  return run(command, args, { cwd: project, env: userEnvironment(), timeout: TIME_LIMIT_MS });
}

/** Each module loads by `import` and by `require`, and its types resolve. */
export function tryImports(project, specifiers) {
  const script = `for (const name of ${JSON.stringify(specifiers)}) {
    assert.ok(Object.keys(require(name)).length > 0, name);
    import(name);
  }`;
  runIn(project, process.execPath, ["--input-type=commonjs", "--eval", script]);

  const lines = specifiers.map((name, i) => `export * as module${i} from "${name}";\n`);
  writeFileSync(join(project, "types.mts"), lines.join(""));
  const tsc = join(root, "node_modules/typescript/bin/tsc6");
  const nodeTypes = ["--typeRoots", join(root, "node_modules/@types"), "--types", "node"];
  const flags = ["--strict", "--noEmit", "--module", "nodenext", ...nodeTypes];
  runIn(project, process.execPath, [tsc, ...flags, "types.mts"]);
}

/** The example of `npm start`, which exits with an error unless its optimum is verified. */
export function tryExample(project, rename = (name) => name) {
  const source = replaceImports(join(root, "examples/assignment.mjs"), rename);
  writeFileSync(join(project, "assignment.mjs"), source);
  cpSync(join(root, "examples/lib"), join(project, "lib"), { recursive: true });
  const printed = runIn(project, process.execPath, ["assignment.mjs"]);
  assert.match(printed, /^Status +optimal\b[^]*^Relative gap +\d/m);
}

export function tryCommand(project, version) {
  const vc = (...args) => runIn(project, join(project, "node_modules/.bin/vc"), args);
  assert.equal(vc("--version").trim(), version);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
  for (const [args, optimum] of SOLVES) {
    const { status, value } = JSON.parse(vc("solve", "--json", ...args));
    const solved = status === "optimal" && Math.abs(value - optimum) <= 1e-5 * optimum;
    assert.ok(solved, `vc solve ${args.join(" ")} gave ${status} at ${value}, not ${optimum}`);
  }
}

/** A block whose first line is a comment with a file's name, a link to an example, and a command. */
const SHOWN_FILE = /^```\w+\n((?:\/\/|[#\\*]) ([\w-]+\.\w+)[:\n][^]*?)^```/gm;
const DOWNLOAD = /\]\(((?:\.\.\/)+examples\/[^)]+)\)/g;
const COMMAND = /(?<=^|`)npx vc ([^`#\n]+)/gm;

/** The `vc` commands of the tutorials and of the command's pages, with only the files that each shows or links. */
export function tryTutorials(project) {
  const docs = join(root, "docs");
  const tutorials = listFiles(join(docs, "tutorials")).map((name) => join("tutorials", name));
  for (const page of [...tutorials, "command-line.md", "programs.md"]) {
    const text = readFileSync(join(docs, page), "utf8");
    const folder = mkdtempSync(join(project, "tutorial-"));
    for (const [, content, name] of text.matchAll(SHOWN_FILE)) {
      writeFileSync(join(folder, name), content);
    }
    for (const [, link] of text.matchAll(DOWNLOAD)) {
      cpSync(join(docs, dirname(page), link), join(folder, basename(link)));
    }
    for (const [, line] of text.matchAll(COMMAND)) {
      runIn(folder, join(project, "node_modules/.bin/vc"), line.trim().split(/ +/));
    }
  }
}
