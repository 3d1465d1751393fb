// Between the live state of a run and its stored form.
import type { Proof } from "../certificate/proof.js";
import { NO_DEADLINE } from "../deadline.js";
import { emptyHistory } from "../driver/estimate.js";
import type { RunState } from "../driver/state.js";
import type { StoredProof, StoredRun } from "./stored.js";

/** An object, if there is one, with one key under another name. */
export function renamed<T extends object, From extends keyof T, To extends string>(
  value: T | undefined,
  from: From,
  to: To,
): (Omit<T, From> & Record<To, T[From]>) | undefined {
  if (!value) return undefined;
  const { [from]: entry, ...rest } = value;
  return { ...rest, ...({ [to]: entry } as Record<To, T[From]>) };
}

const storedProof = (proof?: Proof): StoredProof | undefined =>
  proof && { pieces: proof.items, box: proof.box, lowest: proof.bound, flat: proof.flat };

const liveProof = (proof?: StoredProof): Proof | undefined =>
  proof && { items: proof.pieces, box: proof.box, bound: proof.lowest, flat: proof.flat };

/** The fields that are stored as they are. */
const OF_RUN = [
  "goal",
  "tolerance",
  "absoluteTolerance",
  "minRadius",
  "stop",
  "settings",
  "known",
  "calls",
  "freeCuts",
  "counts",
  "pending",
  "exact",
  "moves",
  "learned",
  "nudges",
  "detour",
  "misses",
  "insistence",
  "tests",
  "query",
  "queries",
] as const;
const OF_BUNDLE = [
  "nextId",
  "grouping",
  "primalLengths",
  "groups",
  "scale",
  "effects",
  "steepness",
  "leastEffect",
  "waiting",
  "anchors",
  "penalty",
  "constraints",
  "worst",
  "depths",
  "contradictions",
  "roughness",
  "recent",
] as const;

const OF_EVIDENCE = ["retries", "failed"] as const;

function pick<T, K extends keyof T>(value: T, keys: readonly K[]): Pick<T, K> {
  return Object.fromEntries(keys.map((key) => [key, value[key]])) as Pick<T, K>;
}

export function toStored(state: RunState, method: object): StoredRun {
  const { domain, bundle, evidence, ending } = state;
  const { growth, ...region } = domain.region;
  return {
    ...pick(state, OF_RUN),
    ...pick(bundle, OF_BUNDLE),
    ...pick(evidence, OF_EVIDENCE),
    method,
    growth,
    domain: { ...domain, region },
    history: state.history,
    planes: bundle.cuts,
    best: renamed(bundle.best, "cuts", "planes"),
    lead: bundle.cutoff,
    inherited: renamed(state.inherited, "cuts", "planes"),
    proof: renamed(evidence.strongest, "cuts", "planes"),
    proven: storedProof(evidence.proven),
    ending: ending && {
      cause: ending.cause,
      sealed: storedProof(ending.proof),
      conflict: ending.conflict,
    },
  };
}

export function fromStored(run: StoredRun): RunState {
  const { growth, domain, ending } = run;
  const best = renamed(run.best, "planes", "cuts");
  const strongest = renamed(run.proof, "planes", "cuts");
  return {
    ...pick(run, OF_RUN),
    deadline: NO_DEADLINE,
    domain: { ...domain, region: { ...domain.region, growth } },
    bundle: { ...pick(run, OF_BUNDLE), best, cuts: run.planes, cutoff: run.lead },
    evidence: { ...pick(run, OF_EVIDENCE), strongest, proven: liveProof(run.proven) },
    history: run.history ?? emptyHistory(),
    inherited: renamed(run.inherited, "planes", "cuts"),
    ending: ending && {
      cause: ending.cause,
      proof: liveProof(ending.sealed),
      conflict: ending.conflict,
    },
  };
}
