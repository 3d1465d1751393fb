import { InputError, type Sparse } from "@vc/linalg";
import type { ModelFile } from "../types.js";
import type { SmpsFile, SmpsScenario, StageNames } from "./types.js";

/** Variables, rows and nonzeros together. Written out, this is near the longest string there is. */
const LARGEST_SIZE = 8_000_000;

/**
 * A stochastic program as one linear program: the first stage, then each scenario's variables and
 * rows, with its costs times its probability. Their names end in `_s1`, `_s2` and so on; with more
 * than two stages, in `_n1`, `_n2` and so on for the nodes of the tree, stage by stage. The sense
 * is the core's. Pass the result to `writeMps` or `writeLp`, or its `model` to `solve` of `@vc/lp`.
 *
 * @example
 * ```ts
 * import { deterministicEquivalent, readSmps, writeLp } from "@vc/formats";
 *
 * const file = readSmps({
 *   core: "ROWS\n N COST\n G DEMAND\nCOLUMNS\n NOW COST 1 DEMAND 1\n LATER COST 3 DEMAND 1\nENDATA",
 *   time: "TIME\nPERIODS\n NOW COST FIRST\n LATER DEMAND SECOND\nENDATA",
 *   stoch: "STOCH\nINDEP DISCRETE\n RHS DEMAND 20 0.5\n RHS DEMAND 50 0.5\nENDATA",
 * });
 * console.log(writeLp(deterministicEquivalent(file))); // COST: NOW + 1.5 LATER_s1 + 1.5 LATER_s2 …
 * ```
 */
export function deterministicEquivalent(file: SmpsFile): ModelFile {
  if (!Array.isArray(file?.program?.scenarios)) {
    throw InputError.expected("file", "what readSmps returns", file);
  }
  const { program, sense } = file;
  const { scenarios } = program;
  const advice = file.stageCount === 2 ? "; take fewer samples" : "";
  const matrix = wholeMatrix(program.linear.matrix, scenarios, advice);
  const sign = sense === "maximize" ? -1 : 1;
  const joined = (
    first: Float64Array,
    part: (scenario: SmpsScenario) => Float64Array,
  ): Float64Array => concatenate([first, ...scenarios.map(part)]);
  const parts = [file.namesOf(), ...scenarios.map((_, s) => file.namesOf(s))];
  const names = (key: keyof StageNames): string[] => parts.flatMap((part) => part[key]);
  const cost = joined(program.cost, (s) => s.cost.map((entry) => s.probability * entry));
  return {
    model: {
      sense,
      cost: cost.map((entry) => sign * entry + 0),
      constant: sign * program.constant + 0,
      bounds: {
        lower: joined(program.bounds.lower, (s) => s.bounds.lower),
        upper: joined(program.bounds.upper, (s) => s.bounds.upper),
      },
      linear: {
        matrix,
        lower: joined(program.linear.lower, (s) => s.lower),
        upper: joined(program.linear.upper, (s) => s.upper),
      },
    },
    name: file.name,
    objectiveName: file.objectiveName,
    variableNames: names("variableNames"),
    rowNames: names("rowNames"),
    integers: [],
    warnings: file.warnings,
  };
}

export function concatenate(parts: Float64Array[]): Float64Array {
  const whole = new Float64Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

function wholeMatrix(first: Sparse, scenarios: SmpsScenario[], advice: string): Sparse {
  let [rows, columns, entries] = [first.rows, first.columns, first.values.length];
  for (const { technology, recourse } of scenarios) {
    rows += recourse.rows;
    columns += recourse.columns;
    entries += technology.values.length + recourse.values.length;
  }
  if (rows + columns + entries > LARGEST_SIZE) {
    const size = `${rows + columns + entries} variables, rows and nonzeros`;
    const limit = `more than the limit of ${LARGEST_SIZE}${advice}`;
    throw new InputError("the deterministic equivalent", `it would have ${size}, ${limit}`);
  }
  const starts = new Int32Array(rows + 1);
  const indices = new Int32Array(entries);
  const values = new Float64Array(entries);
  let [row, count, offset] = [0, 0, first.columns];
  const append = (part: Sparse, i: number, shift: number): void => {
    for (let k = part.starts[i]; k < part.starts[i + 1]; k++) {
      if (part.values[k] === 0) continue;
      indices[count] = shift + part.indices[k];
      values[count++] = part.values[k];
    }
  };
  for (let i = 0; i < first.rows; i++) {
    append(first, i, 0);
    starts[++row] = count;
  }
  for (const { technology, recourse } of scenarios) {
    for (let i = 0; i < recourse.rows; i++) {
      append(technology, i, 0);
      append(recourse, i, offset);
      starts[++row] = count;
    }
    offset += recourse.columns;
  }
  return {
    rows,
    columns,
    starts,
    indices: indices.slice(0, count),
    values: values.slice(0, count),
  };
}
