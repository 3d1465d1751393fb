import type { ConflictingLimit } from "@vc/formats";
import type { LinearReport, OracleReport, Range, Report } from "../report.js";
import { smpsDetails, smpsRemark } from "../smps/report.js";
import { counted, figure, magnitude, safe, seconds } from "./words.js";

/** A longer name pushes its own row aside, rather than widen the whole table. */
const WIDEST_COLUMN = 40;

const REMARKS: Partial<Record<Report["status"], string>> = {
  unbounded: "From these values, any step along the ray is feasible and improves the objective.",
  stalled: "Rounding allows no more progress. Try a looser --tolerance.",
};

const RANGES =
  "While one cost moves within its range, the values stay optimal. While one limit does, so do the duals.";

export function linearText(report: LinearReport): string {
  const { status, variables, rows, conflict, residuals, relaxed } = report;
  const isRay = status === "unbounded";
  return sections([
    summary(report, [
      ["Iterations", `${report.iterations}${report.method ? ` (${report.method})` : ""}`],
      ["Residuals", residuals && Object.entries(residuals).map(namedSize).join(", ")],
      ["Relaxed", relaxed && counted(relaxed.length, "integer variable")],
    ]),
    remark(report),
    residuals ? ["This is the best iterate, which may break some limits."] : [],
    conflict ? ["These limits cannot all hold:"] : [],
    table(["Conflict", "Limit", "Weight"], (conflict ?? []).map(conflictRow)),
    table(
      ["Variable", "Value", isRay ? "Ray" : "Reduced cost"],
      variables.map(({ name, value, reducedCost, ray }) => [name, value, ray ?? reducedCost ?? 0]),
    ),
    table(
      ["Row", "Value", "Dual"],
      rows.map(({ name, value, dual }) => [name, value, dual]),
    ),
    variables[0]?.costRange ? [RANGES] : [],
    table(
      ["Variable", "Cost", "From", "To"],
      variables.flatMap(({ name, cost, costRange }) => rangeRow(name, cost, costRange)),
    ),
    table(
      ["Row", "Limit", "From", "To"],
      rows.flatMap(({ name, limit, limitRange }) => rangeRow(name, limit, limitRange)),
    ),
  ]);
}

function rangeRow(name: string, now = 0, range?: Range): (string | number)[][] {
  return range ? [[name, now, range.lower, range.upper]] : [];
}

export function oracleText(report: OracleReport): string {
  const { bound = Infinity, gap = Infinity, calls, x, primal, conflict, region, error } = report;
  const { message, estimate = Infinity, noise, ray, rowDuals } = report;
  const { reducedCosts, constraintDuals, columns = [] } = report;
  const costs = reducedCosts?.some((cost) => cost !== 0) ? [reducedCosts] : [];
  const scope = region ? " (over the box searched)" : "";
  return sections([
    summary(report, [
      ["Bound", Number.isFinite(bound) ? figure(bound) + scope : undefined],
      ["Gap", Number.isFinite(gap) ? magnitude(gap) : undefined],
      // A proof makes it needless.
      ["Estimate", estimate < gap && report.status !== "optimal" ? magnitude(estimate) : undefined],
      ["Noise", noise ? magnitude(noise) : undefined],
      ["Calls", calls?.toString()],
      ...smpsDetails(report),
    ]),
    message && !error ? [safe(message)] : [],
    smpsRemark(report),
    error && x ? ["This is the best point before the error."] : [],
    vectors("x", ["First point", "Second point"], conflict?.points),
    report.variables
      ? table(
          ["Variable", "Value"],
          report.variables.map(({ name, value }) => [name, value]),
        )
      : vectors(
          "x",
          ["Value", ...costs.map(() => "Reduced cost")],
          x && !conflict ? [x, ...costs] : undefined,
        ),
    table(
      ["Ray", "Direction"],
      report.unbounded?.ray.map(({ name, value }) => [name, value]) ?? [],
    ),
    vectors("ray", ["Direction"], ray && [ray]),
    vectors("row", ["Dual"], rowDuals && !report.variables ? [rowDuals] : undefined),
    vectors("constraint", ["Dual"], constraintDuals && [constraintDuals]),
    vectors("primal", ["Average"], primal && [primal]),
    table(
      ["Column", "Term", "Weight", "Primal"],
      columns.map(({ term, weight, primal }, k) => [k, term ?? "", weight, startOf(primal)]),
    ),
  ]);
}

/** As many of the first entries as a table's column holds. `--json` has them all. */
function startOf(vector: Float64Array): string {
  const text = Array.from(vector.subarray(0, WIDEST_COLUMN), figure).join(" ");
  if (text.length <= WIDEST_COLUMN) return text;
  return `${text.slice(0, text.lastIndexOf(" ", WIDEST_COLUMN - 2))} …`;
}

function namedSize([name, size]: [string, number]): string {
  return `${name} ${magnitude(size)}`;
}

function conflictRow({ kind, name, side, limit, weight }: ConflictingLimit): (string | number)[] {
  return [`${kind} ${name}`, `${side === "lower" ? ">=" : "<="} ${figure(limit)}`, weight];
}

function summary(report: Report, details: [string, string | undefined][]): string[] {
  const { status, value, verification } = report;
  const verdict = verification?.valid ? "yes" : `NO. ${verification?.reasons.join(" ")}`;
  const lines: [string, string | undefined][] = [
    ["Status", status],
    ["Value", value === undefined ? undefined : figure(value)],
    ...details,
    ["Time", report.elapsedMs === undefined ? undefined : seconds(report.elapsedMs)],
    ["Verified", verification && verdict],
  ];
  return lines.flatMap(([label, text]) => (text ? `${label.padEnd(12)}${safe(text)}` : []));
}

function remark({ status }: Report): string[] {
  return REMARKS[status] ? [REMARKS[status]] : [];
}

function vectors(name: string, headings: string[], columns: Float64Array[] | undefined): string[] {
  const rows = Array.from(columns?.[0] ?? [], (_, j) => [
    `${name}[${j}]`,
    ...(columns ?? []).map((column) => column[j]),
  ]);
  return table(["Entry", ...headings], rows);
}

/** Names on the left, and numbers aligned on the right. No rows, no table. */
function table(headings: string[], rows: (string | number)[][]): string[] {
  if (rows.length === 0) return [];
  const cells = [headings, ...rows].map((row) =>
    row.map((cell) => (typeof cell === "number" ? figure(cell) : safe(cell))),
  );
  const widths = headings.map((_, k) =>
    cells.reduce(
      (width, row) => (row[k].length > WIDEST_COLUMN ? width : Math.max(width, row[k].length)),
      0,
    ),
  );
  return cells.map((row) =>
    row.map((cell, k) => (k === 0 ? cell.padEnd(widths[k]) : cell.padStart(widths[k]))).join("  "),
  );
}

function sections(parts: string[][]): string {
  return parts.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
}
