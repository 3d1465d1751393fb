import { readdirSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import {
  FormatError,
  readSmps,
  readSmpsIndex,
  type SmpsFile,
  type SmpsOptions,
  type SmpsSources,
} from "@vc/formats";
import type { Risk } from "@vc/problems";
import { UsageError } from "../failure.js";
import { readInput, unreadable } from "../files.js";
import { flagOf, type SolveFlags } from "../flags.js";

/** All that decides the problem. It holds no path, so it is the same on every machine of a queue. */
export interface SmpsData {
  sources: Record<keyof SmpsSources, Uint8Array>;
  options: Omit<SmpsOptions, "fileName">;
  risk?: Risk;
  /** Set off a queue, where a scenario can stay in one place. */
  keepFactors?: true;
}

export interface SmpsInput {
  data: SmpsData;
  paths: Record<keyof SmpsSources, string>;
  smps: SmpsFile;
}

/** Its `createTerms` takes an `SmpsData`. */
export const TERM_MODULE = new URL("./terms.js", import.meta.url);

const ENDINGS = { time: /^\.time?(\.gz)?$/i, stoch: /^\.sto(ch?)?(\.gz)?$/i };

const INDEX_NAME = /\.smps(\.gz)?$/i;

/** For the one of the two flags that is left out. */
const DEFAULT_RISK: Risk = { level: 0.95, weight: 1 };

/** Reads a core file and the two beside it, or the three that an index names. `bytes` are the file's. */
export async function readSmpsInput(
  file: string,
  flags: SolveFlags,
  bytes?: Uint8Array,
): Promise<SmpsInput> {
  const named = bytes ?? (await readInput(file, flags));
  const paths = INDEX_NAME.test(file)
    ? listedIn(file, named, flags)
    : { core: file, time: beside(file, "time"), stoch: flags.stoch ?? beside(file, "stoch") };
  const core = paths.core === file ? named : await readInput(paths.core, flags);
  const [time, stoch] = [await readInput(paths.time, flags), await readInput(paths.stoch, flags)];
  const { relax, layout, encoding, maxBytes, samples, seed = 1, riskLevel, riskWeight } = flags;
  const plain = (part: Uint8Array): Uint8Array => new Uint8Array(part);
  const data = {
    sources: { core: plain(core), time: plain(time), stoch: plain(stoch) },
    options: { relax, layout, encoding, maxBytes, samples, seed },
    ...((riskLevel ?? riskWeight) !== undefined && {
      risk: { level: riskLevel ?? DEFAULT_RISK.level, weight: riskWeight ?? DEFAULT_RISK.weight },
    }),
  };
  const smps = readSmps(data.sources, { ...data.options, fileName: paths });
  const needsTwo = (["riskLevel", "riskWeight", "validate"] as const).find((key) => key in flags);
  if (needsTwo && smps.stageCount > 2) {
    throw new UsageError(`${flagOf(needsTwo)} needs two stages, and there are ${smps.stageCount}`);
  }
  return { data, paths, smps };
}

/** An index names its files from its own folder. */
function listedIn(index: string, bytes: Uint8Array, flags: SolveFlags): SmpsInput["paths"] {
  const { encoding, maxBytes } = flags;
  const { core, time, stoch } = readSmpsIndex(bytes, { fileName: index, encoding, maxBytes });
  const pathOf = (name: string): string => (isAbsolute(name) ? name : join(dirname(index), name));
  return { core: pathOf(core), time: pathOf(time), stoch: flags.stoch ?? pathOf(stoch) };
}

/** Of several such files, the one that is spelled and packed as the core is. */
function beside(core: string, part: keyof typeof ENDINGS): string {
  const folder = dirname(core);
  const isPacked = (name: string): boolean => /\.gz$/i.test(name);
  const stem = basename(core).replace(/(\.[^.]*)?(\.gz)?$/i, "");
  let names: string[];
  try {
    names = readdirSync(folder).filter(
      (name) =>
        name.slice(0, stem.length).toLowerCase() === stem.toLowerCase() &&
        ENDINGS[part].test(name.slice(stem.length)),
    );
  } catch (error) {
    throw unreadable(folder, error);
  }
  for (const test of [
    (name: string) => name.startsWith(stem),
    (name: string) => isPacked(name) === isPacked(core),
  ]) {
    if (names.some(test)) names = names.filter(test);
  }
  if (names.length === 1) return join(folder, names[0]);
  const found = names.length === 0 ? "none" : names.sort().join(" and ");
  const advice = part === "stoch" ? "; name one with --stoch" : "";
  const wanted = `one ${part} file beside it, such as ${stem}.${part.slice(0, 3)}`;
  throw new FormatError(core, undefined, `expected ${wanted}, got ${found}${advice}`);
}
