import { contours } from "d3-contour";
import { polyline, SIDE } from "../drawing/paths.js";
import { type Box, excess, type Point, sidesOf } from "../drawing/plane.js";
import type { Formulas } from "./formulas.js";
import type { View } from "./types.js";

/** Grid cells along a side. More sharpens the kinks, and costs its square in evaluations. */
const CELLS = 96;
/** The grid reaches a cell past each edge, so that the outlines close out of sight. */
const SAMPLES = CELLS + 3;
const LEVELS = 11;

function sample(valueAt: (point: Point) => number, box: Box): number[] {
  const [width, height] = sidesOf(box);
  return Array.from({ length: SAMPLES ** 2 }, (_, k) => {
    const [column, row] = [(k % SAMPLES) - 1, Math.floor(k / SAMPLES) - 1];
    return valueAt([
      box.lower[0] + (width * column) / CELLS,
      box.upper[1] - (height * row) / CELLS,
    ]);
  });
}

/** Path data for where the samples are at least `threshold`. d3 puts sample k at k + ½. */
function above(values: number[], threshold: number): string {
  const { coordinates } = contours().size([SAMPLES, SAMPLES]).contour(values, threshold);
  const toFigure = (point: number[]): number[] => point.map((k) => ((k - 1.5) * SIDE) / CELLS);
  return coordinates
    .flat()
    .map((ring) => `${polyline(ring.map(toFigure))}Z`)
    .join("");
}

/** Level k encloses a share k² of the window, which spaces the lines evenly for any steepness. */
function drawView({ objective, rows, curved }: Formulas, box: Box): View {
  const depths = sample((point) => -objective(point).value, box);
  // Where a constraint has no value, it is broken.
  const breach = (point: Point): number =>
    Math.max(
      ...rows.map((row) => excess(row, point)),
      ...curved.map((formula) => formula(point).value).map((at) => (at < Infinity ? at : 1)),
    );
  const sorted = depths.filter(Number.isFinite).sort((a, b) => b - a);
  const thresholds = Array.from({ length: sorted.length > 0 ? LEVELS : 0 }, (_, k) => {
    const share = ((LEVELS - k) / (LEVELS + 0.5)) ** 2;
    return sorted[Math.floor(share * sorted.length)];
  });
  return {
    box,
    levels: [...new Set(thresholds)].map((threshold) => above(depths, threshold)),
    forbidden: rows.length + curved.length > 0 ? above(sample(breach, box), Number.MIN_VALUE) : "",
  };
}

/** Draws each window once, and only when it is shown: a run has dozens, and typing replaces it. */
export function viewsOf(formulas: Formulas): (window: Box) => View {
  const drawn = new Map<Box, View>();
  return (window) => {
    if (!drawn.has(window)) drawn.set(window, drawView(formulas, window));
    return drawn.get(window)!;
  };
}
