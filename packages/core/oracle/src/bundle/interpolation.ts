// A point that breaks `constraints` still shows a value that can be reached. On its way to a point
// that meets them with room to spare, convexity makes all hold from some share on, and keeps the
// objective below the chord. That is an exact penalty whose weight nobody has to choose.

/** An answer with the most that the objective and each constraint can be at its point. */
export interface Sample {
  point: Float64Array;
  value: number;
  heights: Float64Array;
}

/** How many feasible answers are kept to interpolate toward. */
const MOST_ANCHORS = 4;
/** The way is gone this much further, so that rounding leaves the point feasible. */
const BEYOND = 1.001;

/** The first anchor is the one that served last. The oldest of the others gives way. */
export function withAnchor(anchors: readonly Sample[], feasible: Sample): Sample[] {
  return [...anchors.slice(0, 1), feasible, ...anchors.slice(1)].slice(0, MOST_ANCHORS);
}

/** The best point that is sure to be feasible between a broken one and an anchor, with a value that it beats. */
export function interpolate(
  broken: Sample,
  anchors: readonly Sample[],
): { point: Float64Array; value: number; anchor: Sample } | undefined {
  let best: { share: number; value: number; anchor: Sample } | undefined;
  for (const anchor of anchors) {
    const needed = broken.heights.reduce((most, height, k) => {
      return height > 0 ? Math.max(most, height / (height - anchor.heights[k])) : most;
    }, 0);
    // An anchor with no room in a broken constraint offers only itself.
    if (needed >= 1) continue;
    const share = Math.min(BEYOND * needed, 1);
    const value = broken.value + share * (anchor.value - broken.value);
    if (value < (best?.value ?? Infinity)) best = { share, value, anchor };
  }
  if (!best) return undefined;
  const { share, value, anchor } = best;
  return { point: broken.point.map((at, j) => at + share * (anchor.point[j] - at)), value, anchor };
}
