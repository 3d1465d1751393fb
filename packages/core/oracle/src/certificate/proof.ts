// A proof, and what it is made from.
import type { Slope } from "@vc/linalg/vectors";
import type { Incumbent } from "../bundle/bundle.js";
import type { CutData, CutKind, Roughness } from "../bundle/cut.js";
import type { Deadline } from "../deadline.js";
import type { Domain } from "../domain/domain.js";
import type { Interval } from "../input/limits.js";
import type { KnownData } from "../input/problem.js";
import type { Item } from "./items.js";

/** An item of a certificate with what the result needs to name it. */
export interface SourcedItem extends Item {
  kind?: CutKind;
  error?: number;
  primal?: Float64Array;
  kept?: boolean;
  constraint?: number;
  /** For a row of `linear`: which, and +1 for its upper limit or −1 for its lower. */
  row?: { index: number; sign: number };
}

/** Weighted cuts and rows in the user's own variables, with the bound that they prove over `box`. */
export interface Proof {
  items: SourcedItem[];
  box: Interval;
  bound: number;
  /** A nearly flat direction that the items lean on, and the bound if they held along it. */
  flat?: { direction: Float64Array; bound: number };
}

/** What a proof is made in, and how far it trusts the oracles. */
export interface Ground {
  known: KnownData;
  domain: Domain;
  cuts: readonly CutData[];
  /** The share by which answers are taken to be off: from afar, and along a nearly flat direction. */
  far: Roughness;
  flat: Roughness;
  /** Whether contradictions have shown that, as opposed to a test being still to come. */
  isRough: boolean;
  /** The size of the parts that may have cancelled in each slope, within the oracle. */
  parts?: Float64Array;
  /** Slopes between which a test has found a function to bend. */
  bends: readonly Slope[];
  /** Cuts of the set, which show the same for their oracles. */
  depths: readonly CutData[];
  deadline: Deadline;
}

/** What is to be proven: that no point is better than `best` by more than `allowed`. */
export interface Claim extends Ground {
  best: Incumbent;
  allowed: number;
}
