import { InputError } from "@vc/linalg";
import { checkFunction, expandLimits, readFinite, readNonNegative } from "../checks.js";
import { Pool } from "./pool.js";
import { Search } from "./search.js";
import type { Column, ColumnOptions, ColumnResult, MasterProgram, Priced } from "./types.js";

const DEFAULT_TOLERANCE = 1e-6;

/** `price` threw, or gave a malformed answer. Pass `result.seen` as `columns` to go on. */
export class PricingError extends Error {
  override readonly name: string = "PricingError";
  /** All that the run had found, with the status `aborted`. */
  readonly result: ColumnResult<Column>;

  constructor(cause: unknown, result: ColumnResult<Column>) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(`The pricing failed at call ${result.calls + 1}: ${reason}`, { cause });
    this.result = result;
    // Logging the error should not print every column.
    Object.defineProperty(this, "result", { enumerable: false });
  }
}

/**
 * Solves a linear program with too many columns to list, given a routine that finds the best one
 * for any duals. It needs no starting columns.
 *
 * @example
 * ```ts
 * import { generateColumns } from "@vc/problems";
 *
 * // Cover three items with pairs of them: the best pair leaves out the item of least worth.
 * const { value, columns } = generateColumns({
 *   rows: { lower: [1, 1, 1] },
 *   price(duals) {
 *     const out = duals.indexOf(Math.min(...duals));
 *     return { cost: 2, entries: [0, 1, 2].map((item) => Number(item !== out)) };
 *   },
 * });
 * console.log(value, columns.length); // 3 3: half of each pair
 * ```
 */
export function generateColumns<C extends Column>(
  program: MasterProgram<C>,
  options: ColumnOptions = {},
): ColumnResult<C> {
  const run = generate(program, options);
  for (let step = run.next(); ;) {
    if (step.done) return step.value;
    let answer: Priced<C>;
    try {
      answer = program.price(step.value);
    } catch (error) {
      step = run.throw(error);
      continue;
    }
    step = run.next(answer);
  }
}

/**
 * `generateColumns` for a `price` that may return a promise.
 *
 * @example
 * ```ts
 * import { generateColumnsAsync } from "@vc/problems";
 *
 * const price = () => Promise.resolve({ cost: 3, entries: [2] });
 * console.log((await generateColumnsAsync({ rows: { lower: [10] }, price })).value); // 15
 * ```
 */
export async function generateColumnsAsync<C extends Column>(
  program: MasterProgram<C, PromiseLike<Priced<C>>>,
  options: ColumnOptions = {},
): Promise<ColumnResult<C>> {
  const run = generate(program, options);
  for (let step = run.next(); ;) {
    if (step.done) return step.value;
    let answer: Priced<C>;
    try {
      answer = await program.price(step.value);
    } catch (error) {
      step = run.throw(error);
      continue;
    }
    step = run.next(answer);
  }
}

/** Yields duals, and is handed what `price` says of them. */
function* generate<C extends Column>(
  program: MasterProgram<C, unknown>,
  options: ColumnOptions,
): Generator<Float64Array, ColumnResult<C>, Priced<C>> {
  const began = performance.now();
  checkOptions(options);
  const { tolerance = DEFAULT_TOLERANCE, maxCalls = Infinity, timeLimitMs = Infinity } = options;
  const search = new Search(readProgram(program), { ...options, tolerance });
  for (;;) {
    const status = search.ending();
    if (status) return search.result(status);
    if (options.signal?.aborted) return search.result("aborted");
    if (search.calls >= maxCalls) return search.result("call-limit");
    if (performance.now() - began >= timeLimitMs) return search.result("time-limit");
    const duals = search.ask();
    try {
      search.tell(yield duals);
    } catch (error) {
      throw new PricingError(error, search.result("aborted"));
    }
    if (!options.onProgress) continue;
    const { value, bound } = search.standing();
    options.onProgress({ calls: search.calls, value, bound, elapsedMs: performance.now() - began });
  }
}

function readProgram<C extends Column>(program: MasterProgram<C, unknown>): Pool<C> {
  InputError.checkKeys("program", program, ["rows", "price", "columns"]);
  const { rows, price, columns } = program;
  checkFunction(price, "program.price");
  InputError.checkKeys("program.rows", rows, ["lower", "upper"]);
  const length = [rows.lower, rows.upper].find((side) => typeof side === "object")?.length;
  if (!length) {
    throw new InputError(
      "program.rows",
      "expected a list as lower or upper, with an entry for each row",
    );
  }
  const pool = new Pool<C>(expandLimits(rows, length, "program.rows"));
  pool.add(columns, "program.columns");
  return pool;
}

function checkOptions(options: ColumnOptions): void {
  const amounts = ["tolerance", "absoluteTolerance", "maxCalls", "timeLimitMs"] as const;
  InputError.checkKeys("options", options, [...amounts, "cutoff", "signal", "onProgress"]);
  for (const key of amounts) {
    if (options[key] !== Infinity) readNonNegative(options[key] ?? 0, `options.${key}`);
  }
  if (options.cutoff !== Infinity) readFinite(options.cutoff ?? 0, "options.cutoff");
  if (options.onProgress !== undefined) checkFunction(options.onProgress, "options.onProgress");
}
