// The stored form of a run. Users' files have these names, so they never change; the live state
// may. A change of meaning needs a new version, and a migration in migrate.ts.
import type { Sparse } from "@vc/linalg";
import type { CutKind } from "../bundle/cut.js";
import type { Frame } from "../domain/frame.js";
import type { Cause, Detour, History, Query, Tests } from "../driver/state.js";
import type { Goal } from "../problem.js";

type Numbers = Float64Array;
type Slope = Numbers | { length: number; indices: Int32Array; values: Numbers };
type Box = { lower: Numbers; upper: Numbers };
type Side = {
  source: number;
  sign: 1 | -1;
  cut?: Omit<Answer, "normal"> & { kind: "separation"; normal: Numbers; limit: number };
};
type Reduced = { slope: Numbers; offset: number; length: number };

type Answer = Record<"group" | "level" | "error", number> & {
  point: Numbers;
  normal: Slope;
  kind: CutKind;
  primal?: Numbers;
  constraint?: number;
  isInfeasible?: boolean;
  inherited?: boolean;
  kept?: boolean;
  unconfirmed?: boolean;
  allowance?: number;
};
type Cuts = readonly (Answer & Omit<Reduced, "slope"> & { id: number; slope: Slope })[];
type Subspace = Record<"free" | "basic", Int32Array> &
  Record<"coupling" | "recipes", Numbers[]> & { equations: Side[]; values: Numbers; frame?: Frame };
type Item = Pick<Answer, "group" | "normal" | "level"> &
  Partial<Answer> & { weight: number; isEquation?: boolean; row?: { index: number; sign: number } };

export type StoredProof = {
  pieces: Item[];
  box: Box;
  lowest: number;
  flat?: { direction: Numbers; bound: number };
};

export interface StoredRun extends Record<"calls" | "freeCuts" | "nextId" | "groups", number> {
  goal: Goal;
  tolerance: number;
  absoluteTolerance?: number;
  minRadius?: number;
  scale?: number;
  stop?: "proof" | "estimate";
  history?: History;
  settings: unknown;
  known: Record<"bounds" | "rowLimits", Box> & {
    dimension: number;
    matrix: Sparse;
    start?: Numbers;
    quasiconvex: boolean;
    version?: string;
  };
  domain: Record<"interior" | "start", Numbers> & {
    subspace: Subspace;
    region: { given: Box; anchor: Numbers; radius: number; unit: number; box: Box };
    rows: (Side & Reduced)[];
    flats: Numbers[];
  };
  counts: { factorizations: number; leverageComputations: number };
  grouping: Int32Array[];
  primalLengths?: Int32Array;
  planes: Cuts;
  recent: Cuts;
  inherited?: { planes: Answer[]; grouping: Int32Array[] };
  best?: { point: Numbers; at: Numbers; value: number; planes: Cuts };
  lead?: { value: number; at: Numbers; interpolations?: number };
  proof?: { planes: Cuts; weights: Numbers; rowWeights: Numbers; bound: number; balanced: boolean };
  proven?: StoredProof;
  moves?: { count: number; tried: number; used: number; value?: number };
  exact?: Numbers;
  learned?: (Side & { weight: number })[][];
  nudges?: number;
  detour?: Detour;
  misses?: number;
  waiting?: readonly Answer[];
  constraints?: number;
  anchors?: { point: Numbers; value: number; heights: Numbers }[];
  penalty?: number;
  insistence?: number;
  tests: Tests;
  query?: Query;
  queries: Query[];
  effects?: Numbers;
  steepness?: Record<"most" | "near", Numbers>;
  leastEffect?: number;
  worst?: readonly Answer[];
  depths?: readonly Answer[];
  roughness: { objective: number; separation: number };
  contradictions?: (Record<"group" | "value" | "size" | "excess", number> & {
    points: [Numbers, Numbers];
  })[];
  growth?: { value: number; fall: number };
  failed?: { calls: number; radius: number; gap: number };
  retries?: { gap: number; count: number };
  pending?: Numbers;
  ending?: {
    cause: Cause;
    sealed?: StoredProof;
    conflict?: { points: [Numbers, Numbers]; excess: number };
  };
  /** In a brief snapshot: a digest of `linear`, and the length of `domain.rows`. See brief.ts. */
  leftOut?: { digest: string; rows: number };
  /** Each solver package has a stored form of its own. */
  method: object;
}
