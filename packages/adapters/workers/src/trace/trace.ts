import { existsSync, readFileSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { basename } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError } from "@vc/oracle";
import { digestOfContent } from "../digest.js";
import type { InputFile } from "../input-file.js";
import { importedBy, observeImports, requiredBy } from "./observe.js";
import { withReads } from "./reads.js";
import { isInstalled, isOwn, isPath, resolveLoad } from "./resolve.js";
import { type Load, scanLoads } from "./scan.js";

export interface TracedModule {
  exports: Record<string, unknown>;
  /** The module, then every file that it imports or requires, apart from installed packages. */
  files: InputFile[];
  /** Lists the data files that it read through `node:fs` as it loaded. */
  dataFiles: () => InputFile[];
  /** Says which file could not be found, where `files` may lack one. */
  untraced?: string;
}

interface Source extends InputFile {
  loads: (Load & { file?: string })[];
}

/** Node evaluates a file once, so it is read once: a later edit is not what this process runs. */
const sources = new Map<string, Source>();
/** A module may load more as it runs, which must not change what it is known by. */
const traces = new Map<string, TracedModule>();

/**
 * Imports a module and lists its files: those that its code names, found as Node finds them, and
 * those that it really loaded under a name worked out at run time.
 *
 * @example
 * ```ts
 * import { writeFileSync } from "node:fs";
 * import { traceModule } from "@vc/workers";
 *
 * writeFileSync("size.mjs", "export const dimension = 2;");
 * writeFileSync("problem.mjs", 'export { dimension } from "./size.mjs";');
 * const { files } = await traceModule("problem.mjs");
 * console.log(files.map(({ path }) => path)); // problem.mjs and size.mjs
 * ```
 */
export async function traceModule(module: string | URL): Promise<TracedModule> {
  const url = await locate(module);
  const path = fileURLToPath(url);
  const named = walk(path, namedFiles);
  if (named.some(needsObserving)) observeImports();
  const [exports, dataFiles] = await withReads(async () => {
    const exports = (await import(url.href)) as Record<string, unknown>;
    // A default export that is a promise is still loading.
    await Promise.allSettled([exports.default]);
    return exports;
  });

  const gaps: string[] = [];
  const all = walk(path, (source) => [...namedFiles(source), ...observedFiles(source, gaps)]);
  const files = all.map(({ path, digest }) => ({ path, digest }));
  if (!traces.has(path)) traces.set(path, { exports, files, dataFiles, untraced: gaps[0] });
  return traces.get(path) as TracedModule;
}

/** A file and those that its code names, as they are now, for a script that another process runs. */
export function namedBy(script: string): string[] {
  return walk(script, namedFiles, readSource).map(({ path }) => path);
}

/** The file that a path, from the working directory, or a file: URL stands for. */
export async function locate(module: string | URL): Promise<URL> {
  const file = typeof module === "string" && module.startsWith("file:") ? new URL(module) : module;
  if (file instanceof URL ? file.protocol !== "file:" : typeof file !== "string") {
    throw InputError.expected("module", "a path or a file: URL", String(module));
  }
  try {
    return pathToFileURL(await realpath(file));
  } catch (error) {
    throw new InputError("module", `cannot be read: ${(error as Error).message}`);
  }
}

function walk(first: string, next: (source: Source) => string[], read = sourceOf): Source[] {
  // A Map's iterator goes on to the members that are added on the way.
  const found = new Map([[first, read(first)]]);
  for (const source of found.values()) {
    for (const file of next(source)) if (!found.has(file)) found.set(file, read(file));
  }
  return [...found.values()];
}

function sourceOf(path: string): Source {
  const source = sources.get(path) ?? readSource(path);
  sources.set(path, source);
  return source;
}

function readSource(path: string): Source {
  const bytes = readFileSync(path);
  const loads = /\.(?:json|node|wasm)$/i.test(path) ? [] : scanLoads(bytes.toString());
  return {
    path,
    digest: digestOfContent(bytes),
    loads: loads.map(({ by, name }) => ({ by, name, file: name && resolveLoad(by, name, path) })),
  };
}

/** A name from package.json, such as "#data", may mean one file to `import` and one to `require`. */
function needsObserving({ path, loads }: Source): boolean {
  return loads.some(
    ({ by, name }) =>
      by === "import" && (name === undefined || (!isPath(name) && isOwn(name, path))),
  );
}

function namedFiles({ path, loads }: Source): string[] {
  return loads.flatMap(({ name, file }) =>
    name && file && isOwn(name, path) && isPath(file) ? [file] : [],
  );
}

/** The files beyond those that the code names. A load that led to no file is added to `gaps`. */
function observedFiles({ path, loads }: Source, gaps: string[]): string[] {
  const imported = importedBy(path);
  const seen = {
    import: [...imported.keys()].filter((name) => !loads.some((load) => load.name === name)),
    require: requiredBy(path).filter((file) => !loads.some((load) => load.file === file)),
  };
  for (const { by, name, file } of loads) {
    if (name === undefined) {
      const unnamed = loads.filter((load) => load.by === by && load.name === undefined);
      if (seen[by].length >= unnamed.length) continue;
      gaps.push(`${basename(path)} has a call of ${by}() whose file is known only when it runs`);
    } else if (!file && isOwn(name, path) && !imported.has(name)) {
      gaps.push(`${basename(path)} loads ${JSON.stringify(name)}, which cannot be found`);
    }
  }
  const own = [...imported].filter(([name, url]) => isOwn(name, path) && url.startsWith("file:"));
  const files = [...own.map(([, url]) => fileURLToPath(url)), ...seen.require];
  const gone = files.find((file) => !existsSync(file));
  if (gone) gaps.push(`${basename(path)} has loaded ${basename(gone)}, which cannot be found`);
  return files.filter((file) => existsSync(file) && !isInstalled(file, path)).sort();
}
