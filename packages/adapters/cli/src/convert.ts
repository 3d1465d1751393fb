import { existsSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { deterministicEquivalent, formatOf, readModel, writeLp, writeMps } from "@vc/formats";
import { UsageError } from "./failure.js";
import { AtomicFile, readInput, readOptions } from "./files.js";
import { checkFlags, isOracleKind, type ReadFlags } from "./flags.js";
import { printNote, printWarnings } from "./print/streams.js";
import { readSmpsInput } from "./smps/input.js";

/** `vc convert`. */
export async function convert(
  file: string,
  output: string,
  flags: ReadFlags & { force?: boolean },
): Promise<void> {
  const format = checkFlags(file, flags);
  if (isOracleKind(format) && format !== "smps") {
    throw new UsageError(`${file}: only linear programs can be converted`);
  }
  const target = formatOf(output);
  if (target !== "mps" && target !== "lp") {
    throw new UsageError(`${output}: expected a name that ends in .mps or .lp (each also .gz)`);
  }
  if (existsSync(output) && !flags.force) {
    throw new UsageError(`${output}: the file exists; pass --force to replace it`);
  }
  const destination = new AtomicFile(output);
  destination.prepare();

  const { dialect, layout } = flags;
  const model =
    format === "smps"
      ? deterministicEquivalent((await readSmpsInput(file, flags)).smps)
      : readModel(await readInput(file, flags), {
          ...readOptions(file, flags),
          format,
          dialect,
          layout,
        });
  printWarnings(model.warnings);
  if (target === "mps" && model.model.constant !== 0) {
    printNote(
      `warning: ${output}: solvers disagree on the sign of an objective's constant in MPS. ` +
        `It is written as CPLEX and HiGHS read it; others may report a value ` +
        `that is off by ${2 * Math.abs(model.model.constant)}`,
    );
  }
  const text = target === "mps" ? writeMps(model) : writeLp(model);
  destination.write(/\.gz$/i.test(output) ? gzipSync(text) : text);
}
