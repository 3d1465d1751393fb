import { Builder, OBJECTIVE } from "../builder.js";
import { quote, type Reporter } from "../reporter.js";
import { begin, textOf } from "../text/open.js";
import type { ModelFile, ReadOptions, Source } from "../types.js";
import { Field } from "./field.js";
import { type Node, nodeOfObject, nodeOfText } from "./node.js";

/** The library whose JSON model a file holds. */
export type Dialect = "yalps" | "javascript-lp-solver";

export interface JsonOptions extends ReadOptions {
  /** Needed when the model states no direction: YALPS then maximizes, and the other minimizes. */
  dialect?: Dialect;
}

/** Settings of javascript-lp-solver that say how to solve, not what. */
const SETTINGS = ["tolerance", "timeout", "options", "external"];

/** Each dialect's keys, and the direction that it takes by default. */
const DIALECTS = {
  yalps: {
    direction: "direction",
    objective: "objective",
    integers: "integers",
    others: ["name"],
    sense: "maximize",
  },
  "javascript-lp-solver": {
    direction: "opType",
    objective: "optimize",
    integers: "ints",
    others: ["unrestricted", "name", ...SETTINGS],
    sense: "minimize",
  },
} as const;

/**
 * Reads a model of YALPS or javascript-lp-solver from JSON, or from the object that those
 * libraries take. Throws a {@link FormatError}.
 *
 * |  | YALPS | javascript-lp-solver |
 * | --- | --- | --- |
 * | Direction | `direction`; by default maximize | `opType`; by default minimize |
 * | Objective | `objective` | `optimize`: a coefficient's name, a variable's, or `{ "name": "max" }` |
 * | `constraints`, `variables` | objects, or lists or maps of `[name, value]` pairs | objects |
 * | Integers | `integers`, `binaries`: a list or `true` | `ints`, `binaries`: objects of flags |
 * | Free variables | none | `unrestricted` |
 *
 * The key `direction` or `opType` tells the dialect. Since the defaults differ, a model that states
 * no direction needs the option `dialect`.
 *
 * A constraint has `min`, `max` or `equal`; `null` is no limit. Numbers in quotes are accepted, and
 * so is JSON5, with its comments, trailing commas and `Infinity`. A repeated key, several objectives
 * and soft constraints (`weight`, `priority`) are refused, and so is an unknown key that would
 * change the model, such as `bounds` or `maximum`.
 *
 * These conventions come with a warning:
 *
 * - Any other unknown key, such as `remarks`: it is ignored.
 * - A coefficient named for no constraint and not for the objective: it has no effect.
 * - A constraint for which no variable has a coefficient: it limits the number 0, even if a
 *   variable has its name.
 * - `equal` beside `min` or `max`: only `equal` holds.
 * - A coefficient twice in a list of pairs: the last holds.
 * - In javascript-lp-solver, a constraint with the objective's name: it limits the objective.
 * - A direction in a spelling that its library would not know: it is taken as meant.
 * - `tolerance`, `timeout`, `options`, `external`: they are not applied.
 *
 * @example
 * ```ts
 * import { solve } from "@vc/lp";
 * import { readJsonModel } from "@vc/formats";
 *
 * const { model } = readJsonModel({
 *   direction: "maximize",
 *   objective: "profit",
 *   constraints: { water: { max: 8 } },
 *   variables: { tea: { profit: 3, water: 2 } },
 * });
 * const result = solve(model);
 * if (result.status === "optimal") console.log(result.value); // 12
 * ```
 */
export function readJsonModel(source: Source | object, options: JsonOptions = {}): ModelFile {
  const reporter = begin(options, ["relax", "dialect"]);
  const isBytes = ArrayBuffer.isView(source) || source instanceof ArrayBuffer;
  if (typeof source === "object" && source !== null && !isBytes) {
    return modelOf(nodeOfObject(source), options, reporter);
  }
  return parseJsonModel(textOf(source as Source, options, reporter), options, reporter);
}

export function parseJsonModel(text: string, options: JsonOptions, reporter: Reporter): ModelFile {
  return modelOf(nodeOfText(text, reporter), options, reporter);
}

function modelOf(node: Node, options: JsonOptions, reporter: Reporter): ModelFile {
  const root = new Field(node, reporter);
  const builder = new Builder(reporter);
  new JsonReader(root, options.dialect ?? dialectOf(root), builder).read();
  return builder.finish(options.relax);
}

function dialectOf(root: Field): Dialect {
  for (const field of root.entries(false)) {
    const { key } = field;
    if (key === "direction") return "yalps";
    if (key === "opType" || (key === "optimize" && field.value instanceof Map)) {
      return "javascript-lp-solver";
    }
  }
  return root.fail(
    'expected "direction" (YALPS) or "opType" (javascript-lp-solver). Without one the first ' +
      "maximizes and the second minimizes, so add it or pass --dialect (in code, `dialect`)",
  );
}

class JsonReader {
  private readonly members: Map<string, Field>;
  private readonly keys: (typeof DIALECTS)[Dialect];
  private readonly isYalps: boolean;
  /** The keys of the coefficients that some variable has. */
  private readonly attributes = new Set<string>();

  constructor(
    private readonly root: Field,
    dialect: Dialect,
    private readonly builder: Builder,
  ) {
    const { direction, objective, integers, others } = (this.keys = DIALECTS[dialect]);
    const known = [direction, objective, "constraints", "variables", integers, "binaries"];
    this.members = root.members([...known, ...others]);
    this.isYalps = dialect === "yalps";
  }

  read(): void {
    const { builder, members } = this;
    builder.name = members.get("name")?.name() ?? "";
    const objective = this.readGoal();
    const constraints = this.required("constraints");
    for (const constraint of constraints) this.readConstraint(constraint);
    for (const variable of this.required("variables")) this.readVariable(variable);
    if (objective) this.checkObjective(objective);
    for (const constraint of constraints) {
      if (this.attributes.has(constraint.key)) continue;
      constraint.warn("empty", "no variable has a coefficient of this name, so it limits 0");
    }
    this.eachChosen("unrestricted", (j) => builder.variables.limit(j, -Infinity));
    this.eachChosen(this.keys.integers, (j) => builder.markInteger(j));
    this.eachChosen("binaries", (j) => {
      builder.markInteger(j);
      builder.variables.limit(j, 0, 1);
    });
    for (const key of SETTINGS) members.get(key)?.warn(key, "a solver's setting is not applied");
  }

  private required(key: string): Field[] {
    const field = this.members.get(key) ?? this.root.fail(`expected the key "${key}"`);
    const entries = field.entries(this.isYalps);
    entries.find((entry) => entry.key === "")?.fail("expected a name that is not empty");
    return entries;
  }

  /** Sets the sense and the objective's name, and returns the field that names it. */
  private readGoal(): Field | undefined {
    const { builder, members, keys } = this;
    const objective = members.get(keys.objective);
    let direction = members.get(keys.direction);
    if (!this.isYalps && objective?.value instanceof Map) {
      if (objective.value.size !== 1) objective.fail("expected exactly one objective");
      direction?.fail("the direction is already given in optimize");
      [direction] = objective.entries(false);
      builder.objectiveName = direction.key;
    } else builder.objectiveName = objective?.name() ?? "";
    builder.sense = direction ? this.readSense(direction) : keys.sense;
    return objective;
  }

  private readSense(field: Field): "minimize" | "maximize" {
    const word = typeof field.value === "string" ? field.value.trim() : "";
    const spellings = this.isYalps ? ["minimize", "maximize"] : ["min", "max"];
    if (!/^(min|max)(imi[sz]e)?$/i.test(word)) field.expected(`"${spellings.join('" or "')}"`);
    const sense = /^max/i.test(word) ? "maximize" : "minimize";
    if (!spellings.includes(field.name()) && sense !== this.keys.sense) {
      field.warn("sense", `read as ${sense}; the library itself would not know this spelling`);
    }
    return sense;
  }

  private readConstraint(field: Field): void {
    const { rows } = this.builder;
    const soft = field.entries(false).find(({ key }) => key === "weight" || key === "priority");
    soft?.fail("soft constraints are not supported");
    const limits = field.members(["min", "max", "equal"]);
    // JSON.stringify writes null for an infinite limit.
    const [min, max, equal] = ["min", "max", "equal"].map((key) => {
      const limit = limits.get(key);
      return limit?.value === null ? undefined : limit?.number();
    });
    if (equal !== undefined && (min ?? max) !== undefined) {
      field.warn("equal", "equal is given, so min and max are not used");
    }
    // In a list of pairs a name may repeat, and every limit holds.
    const row = rows.findOrAdd(field.visit().key);
    const lower = Math.max(rows.lower[row], equal ?? min ?? -Infinity);
    rows.limit(row, lower, Math.min(rows.upper[row], equal ?? max ?? Infinity));
  }

  private readVariable(field: Field): void {
    const { builder } = this;
    const variable = builder.variables.add(field.visit().key);
    // Of the pairs that share a name, YALPS keeps the last.
    const coefficients = new Map<string, Field>();
    for (const coefficient of field.entries(this.isYalps)) {
      if (coefficients.has(coefficient.key))
        coefficient.warn("pair", "given twice: the last holds");
      coefficients.set(coefficient.key, coefficient);
    }
    for (const [key, coefficient] of coefficients) {
      const row = builder.rows.find(key);
      const isCost = key === builder.objectiveName && key !== "";
      if (row === undefined && !isCost) {
        coefficient.warn("stray", "neither a constraint nor the objective, so it has no effect");
        continue;
      }
      const value = coefficient.visit().number();
      if (!Number.isFinite(value)) coefficient.expected("a finite number");
      if (row !== undefined) builder.addCoefficient(row, variable, value);
      if (isCost) builder.addCoefficient(OBJECTIVE, variable, value);
      this.attributes.add(key);
    }
  }

  private checkObjective(field: Field): void {
    const { builder } = this;
    const name = builder.objectiveName;
    if (!this.attributes.has(name)) {
      // javascript-lp-solver can optimize a variable itself.
      const variable = this.isYalps ? undefined : builder.variables.find(name);
      if (variable === undefined) field.fail(`no variable has a coefficient named ${quote(name)}`);
      builder.addCoefficient(OBJECTIVE, variable, 1);
    } else if (!this.isYalps && builder.rows.find(name) !== undefined) {
      field.warn("limited", "a constraint has the same name, and is taken to limit the objective");
    }
  }

  /** YALPS chooses variables by a list or by `true`, and the other by an object of flags. */
  private eachChosen(key: string, apply: (variable: number) => void): void {
    const { variables } = this.builder;
    const field = this.members.get(key)?.visit();
    if (field === undefined || field.value === null || field.value === false) return;
    if (this.isYalps && field.value === true) return variables.names.forEach((_, j) => apply(j));
    const chosen = this.isYalps
      ? field.items("true, false or a list of names")
      : field.entries(false).filter((entry) => entry.flag());
    for (const entry of chosen) {
      const name = this.isYalps ? entry.name() : entry.key;
      entry.visit();
      apply(variables.find(name) ?? entry.fail(`no variable is named ${quote(name)}`));
    }
  }
}
