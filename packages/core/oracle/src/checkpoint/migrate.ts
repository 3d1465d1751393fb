// Brings the snapshots of earlier versions up to date.
import { NO_GROUP } from "../bundle/cut.js";
import { withAnswer } from "../bundle/steepness.js";
import type { Proof } from "../certificate/proof.js";
import { proveEmpty } from "../certificate/emptiness.js";
import { alongFlats } from "../certificate/flat.js";
import { isBalanced, referencePoint } from "../certificate/items.js";
import { refine } from "../certificate/refine.js";
import { claimOf, groundOf, type Cause, type RunState } from "../driver/state.js";
import { allowedGap, promisedGap } from "../driver/tolerance.js";
import type { StoredRun } from "./stored.js";

/** What versions 1 and 2 stored in another way. */
type Version2 = Omit<StoredRun, "ending" | "inherited"> & {
  slips?: StoredRun["contradictions"];
  digits?: number;
  spotCheck?: { gap: number };
  inherited?: NonNullable<StoredRun["inherited"]> & { probes: StoredRun["planes"] };
  ending?: Omit<NonNullable<StoredRun["ending"]>, "cause"> & { status: string };
};

const CAUSES: Record<string, Cause | undefined> = {
  optimal: "proof",
  infeasible: "proof",
  feasible: "accepted",
  converged: "estimate",
  "not-convex": "conflict",
  diverged: "ran-away",
  exhausted: "too-small",
};
/** The bit of `digits` that said that two answers had disagreed by more than doubles can explain. */
const ROUGH = 512;

/** A cut's kind was a negative group, and its allowance was `doubt`. Methods store cuts too. */
function tagCuts(value: unknown): void {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  Object.values(value).forEach(tagCuts);
  if (!("normal" in value && "point" in value && "group" in value)) return;
  const { group, doubt } = value as { group: number; doubt?: number };
  const kind = group >= 0 ? "objective" : group === -1 ? "separation" : "level-set";
  Object.assign(value, {
    kind,
    group: Math.max(group, NO_GROUP),
    allowance: doubt,
    doubt: undefined,
  });
}

export function fromVersion2(stored: object): StoredRun {
  tagCuts(stored);
  const { slips, digits = 0, spotCheck, inherited, ending, ...run } = stored as Version2;
  // The first probe was the pending point, once the start had been answered.
  const queries = (inherited?.probes ?? []).map((cut) => {
    return { purpose: "witness" as const, point: cut.point, earlier: [cut] };
  });
  return {
    ...run,
    contradictions: slips,
    roughness: { objective: digits & ROUGH ? 2e-4 : 0, separation: 0 },
    tests: { far: spotCheck?.gap },
    query: run.calls > 0 && run.pending ? queries.shift() : undefined,
    queries,
    inherited: inherited && { planes: inherited.planes, grouping: inherited.grouping },
    ending: ending && { ...ending, cause: CAUSES[ending.status] ?? "rounding" },
  };
}

/** A run that was stored with no record of its steepness gets one from the answers that it holds. */
export function withSteepness(run: StoredRun): StoredRun {
  const { best, planes, worst = [] } = run;
  if (run.steepness || !best || run.groups === 0) return run;
  const steepness = [...worst, ...planes]
    .filter(({ kind }) => kind === "objective")
    .reduce(
      (seen, cut) =>
        withAnswer(
          seen,
          [cut],
          best.value + Math.max(cut.level - best.planes[cut.group].level, 0),
          best.value,
        ),
      withAnswer(undefined, best.planes, best.value),
    );
  return { ...run, steepness };
}

/**
 * A verdict in a snapshot of version 1 may rest on slopes that cancel to six digits only. Its
 * weights are refined until they cancel to the last one. If they cannot, the run goes on.
 */
export function fromVersion1(state: RunState): RunState {
  const { ending, known } = state;
  if (!ending?.proof || isBalanced(ending.proof.items, known.bounds)) return state;
  const proof = mended(state, ending.proof);
  if (proof) return { ...state, ending: { ...ending, proof } };
  // Rows that seemed to contradict each other left no interior point to go on from.
  if (state.calls === 0) return { ...state, ending: { cause: "rounding" } };
  // That release ended at any contradiction, so its finished runs are not made to pay for a test.
  return { ...state, ending: undefined, tests: { far: allowedGap(state) } };
}

/** A verdict of version 1 or 2 that leans on a flat direction has had no test of it, so its run goes on. */
export function withTestedVerdict(state: RunState): RunState {
  const { ending, bundle } = state;
  if (!ending?.proof) return state;
  const { proof } = ending;
  const from = referencePoint(proof.items, proof.box, bundle.best?.point);
  const { flat } = alongFlats(claimOf(state) ?? groundOf(state), proof, from);
  return flat ? { ...state, ending: undefined } : state;
}

function mended(state: RunState, { items, box }: Proof): Proof | undefined {
  const { known, bundle } = state;
  if (!bundle.best) return proveEmpty(state, items, box);
  const wanted = bundle.best.value - promisedGap(state);
  const proof = refine(items, box, wanted, { near: bundle.best.point, bounds: known.bounds });
  return proof.balanced && proof.bound > wanted ? proof : undefined;
}
