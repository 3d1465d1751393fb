import type { DualRow } from "@vc/barrier/internal";
import type { Slope } from "@vc/linalg/vectors";
import type { BundleCut } from "@vc/oracle/internal";
import { NEW_WEIGHT } from "../constants.js";

/** A row of the polytope with its part of the iterate. One that has yet to join it has the dual 0. */
export interface Row extends DualRow {
  sigma: number;
}

/** One of the bundle's cuts; or a convex combination of cuts, of which `sources` are remembered. */
export interface CutRow extends Row {
  id?: number;
  cut?: BundleCut;
  sources?: Source[];
}

/** A cut's share in a merged row. */
export interface Source {
  cut: BundleCut;
  share: number;
}

export function newRow(slope: Slope, offset: number, group: number, cut?: BundleCut): CutRow {
  const weight = NEW_WEIGHT;
  return { slope, offset, group, weight, sigma: weight, dual: 0, slack: 0, id: cut?.id, cut };
}
