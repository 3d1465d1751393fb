import type { Cell, Figure } from "./types.js";

/** Whole numbers from 100 on, and three digits below. */
export function show(cell: Cell | undefined): string {
  if (typeof cell === "string") return cell;
  if (cell == null || !Number.isFinite(cell)) return "–";
  if (Math.abs(cell) >= 100) return Math.round(cell).toLocaleString("en");
  if (cell !== 0 && Math.abs(cell) < 1e-3) return cell.toExponential(1).replace(".0e", "e");
  return String(Number(cell.toPrecision(3)));
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function noted(what: string, value: Cell): Figure {
  return { what, measured: show(value) };
}

export function atMost(what: string, value: number, most: number): Figure {
  return {
    ...noted(what, value),
    target: `≤ ${show(most)}`,
    met: Number.isFinite(value) && value <= most,
  };
}

export function below(what: string, value: number, limit: number): Figure {
  return { ...noted(what, value), target: `under ${show(limit)}`, met: value < limit };
}

export function atLeast(what: string, value: number, least: number): Figure {
  return {
    ...noted(what, value),
    target: `≥ ${show(least)}`,
    met: Number.isFinite(value) && value >= least,
  };
}

/** The largest of the ratios that the figure before it sums up, with its problem. A NaN is the worst. */
export function worst<T extends { name: string }>(
  items: T[],
  ratioOf: (item: T) => number | null,
  most?: number,
): Figure {
  const largest = Math.max(...items.map((item) => ratioOf(item) ?? -Infinity));
  const name = items.find((item) => Object.is(ratioOf(item), largest))?.name;
  return {
    ...(most === undefined ? {} : atMost("At worst", largest, most)),
    ...noted("At worst", `${show(largest)} (${name})`),
  };
}

/** The failures that a figure names; the tables show the rest. */
const MOST_NAMED = 6;

/** How many items pass, naming those that do not. The target is all but `spare`. */
export function tally<T extends { name: string }>(
  what: string,
  items: T[],
  passes: (item: T) => boolean,
  spare = 0,
): Figure {
  const failed = items.filter((item) => !passes(item)).map(({ name }) => name);
  const named =
    failed.length > 0 && failed.length <= MOST_NAMED ? ` (not ${failed.join(", ")})` : "";
  return {
    what,
    measured: `${items.length - failed.length} of ${items.length}${named}`,
    target: spare === 0 ? "all" : `≥ ${Math.max(0, items.length - spare)}`,
    met: failed.length <= spare,
  };
}
