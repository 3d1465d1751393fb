// What the center methods put into a snapshot, and how that of versions 1 and 2 is read.
import type { BundleCut, Search } from "@vc/oracle/internal";
import type { Progress } from "./centers/center-method.js";
import type { StoredCuts } from "./centers/cut-store.js";
import type { DenseIterate, StoredDense } from "./centers/dense-polytope.js";
import { boxMetric } from "./centers/metric.js";
import type { ProximalState, ProximalTerm } from "./centers/proximal-term.js";
import type { CutRow } from "./centers/row.js";
import type { SmoothState } from "./smooth/smooth-proof.js";
import type { StoredWide } from "./wide/wide-polytope.js";

/** It has `dense` or `wide`, whichever form of the polytope is in use. */
export interface Stored {
  cuts?: StoredCuts;
  dense?: StoredDense;
  wide?: StoredWide;
  progress?: Progress;
  proximal?: ProximalState;
  smooth?: SmoothState;
  /** The sparse cuts have proved too many, or too entangled, to be factored. */
  isTooFull?: boolean;
}

interface Version2 {
  variant?: Omit<ProximalState, "term"> & { pull?: Version2Term };
  /** Its lists go on with an entry for each of the bundle's first cuts. */
  polytope?: Omit<DenseIterate, "cutoff"> & { ceiling: number };
  record?: Progress;
  wide?: Pick<StoredWide, "stride" | "asked" | "units"> & {
    polytope: Pick<StoredWide, "known" | "level" | "groups" | "gram" | "cold"> & { rows: CutRow[] };
    record: Omit<Progress, "F">;
    merged: boolean;
  };
}

interface Version2Term extends Pick<
  ProximalTerm,
  "opening" | "drift" | "firstLetOut" | "forecast"
> {
  strength: number;
  roofWeight: number;
  sinceGood: number;
  metric?: ProximalTerm["metric"];
  /** Version 1 has this in place of `metric`. */
  steepness?: Float64Array;
}

/** A method's stored state of any version, in today's form. */
export function load(saved: object | undefined, search: Search): Stored {
  if (!saved || "cuts" in saved) return (saved as Stored | undefined) ?? {};
  const { variant, polytope, record, wide } = saved as Version2;
  const proximal = variant && loadProximal(variant, search);
  if (wide) return { proximal, ...loadWide(wide) };
  return { proximal, progress: record, dense: record && {}, ...loadDense(polytope, search) };
}

function loadProximal(
  { pull, ...rest }: NonNullable<Version2["variant"]>,
  search: Search,
): ProximalState {
  if (!pull) return rest;
  const { strength: weight, roofWeight: levelWeight, sinceGood: nullSteps, ...others } = pull;
  const { steepness, metric = boxMetric(search), ...same } = others;
  if (steepness) metric.steepness = steepness;
  return { ...rest, term: { weight, levelWeight, nullSteps, metric, ...same } };
}

function loadDense(polytope: Version2["polytope"], { domain, bundle }: Search): Stored {
  const n = domain.interior.length;
  if (polytope?.point.length !== n + bundle.groups) return {};
  const { point, radius, ceiling: cutoff } = polytope;
  const firstCut = 2 * n + domain.rows.length + Math.min(bundle.groups, 1);
  // The level row has since moved ahead of the known rows.
  const [slack, dual, weight, sigma] = (["slack", "dual", "weight", "sigma"] as const).map(
    (key) => {
      const list = polytope[key].slice(0, firstCut);
      if (bundle.groups > 0) list.copyWithin(2 * n + 1, 2 * n)[2 * n] = polytope[key][firstCut - 1];
      return list;
    },
  );
  const rowOf = ({ id, slope, offset, group }: BundleCut, k: number): CutRow => {
    const i = firstCut + k;
    const { slack, dual, weight, sigma } = polytope;
    const barrier = { slack: slack[i], dual: dual[i], weight: weight[i], sigma: sigma[i] };
    return { id, slope, offset, group, ...barrier };
  };
  const rows = bundle.cuts.slice(0, polytope.slack.length - firstCut).map(rowOf);
  return {
    cuts: { rows, hasMerged: false },
    dense: { iterate: { point, slack, dual, weight, sigma, radius, cutoff } },
  };
}

function loadWide(wide: NonNullable<Version2["wide"]>): Stored {
  const { stride, asked, units, record, merged: hasMerged } = wide;
  const { rows: old, ...polytope } = wide.polytope;
  const rows = old.map(({ cut, ...row }) => ({ ...row, id: cut?.id }));
  return {
    cuts: { rows, hasMerged },
    wide: { ...polytope, order: Int32Array.from(rows.keys()), stride, asked, units },
    progress: { ...record, F: -Infinity },
  };
}
