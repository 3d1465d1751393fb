import { toVector } from "@vc/linalg";
import { emptyBundle } from "../bundle/bundle.js";
import type { Proof } from "../certificate/proof.js";
import { certifyEmptiness } from "../certificate/emptiness.js";
import type { Earlier } from "../checkpoint/warm-start.js";
import type { Work } from "../deadline.js";
import { buildDomain, type Clash } from "../domain/build.js";
import type { Domain } from "../domain/domain.js";
import { metricGuide } from "../domain/fit-frame.js";
import { startOf } from "../domain/region.js";
import type { Options } from "../options.js";
import type { Hints } from "../problem.js";
import { emptyHistory } from "./estimate.js";
import { witnessQueries } from "./queries/rechecks.js";
import { groundOf, type RunState } from "./state.js";
import { DEFAULT_TOLERANCE } from "./tolerance.js";

export type Given = Pick<RunState, "goal" | "known" | "settings" | "deadline">;

/** The state before the first oracle call. Known constraints that clash end the run here. */
export function* begin(
  given: Given,
  options: Options,
  hints?: Hints,
  earlier?: Earlier,
): Work<RunState> {
  const { known } = given;
  const { tolerance = DEFAULT_TOLERANCE, absoluteTolerance, minRadius, stop } = options;
  const stateIn = (domain: Domain): RunState => ({
    ...given,
    ...{ tolerance, absoluteTolerance, minRadius, stop },
    domain,
    bundle: emptyBundle(),
    evidence: {},
    history: emptyHistory(),
    counts: { factorizations: 0, leverageComputations: 0 },
    calls: 0,
    freeCuts: 0,
    queries: [],
    tests: {},
  });
  const prove = (domain: Domain, clash: Clash): Proof | undefined =>
    certifyEmptiness(groundOf(stateIn(domain)), {
      cuts: [],
      weights: new Float64Array(),
      ...clash,
    });
  const run = {
    get aborted() {
      return given.deadline.reached() !== undefined;
    },
  };
  const hinted = earlier ? undefined : hints?.start?.(run, known.start);
  const from =
    earlier?.point ?? (hinted && toVector(hinted, known.dimension, "hints.start")) ?? known.start;
  // A radius is in the user's units, which a frame would change.
  const mayFrame = minRadius === undefined;
  const { domain, clash } = yield* buildDomain(known, {
    holdsEverywhere: (...found) => prove(...found) !== undefined,
    guide: mayFrame ? metricGuide(startOf({ ...known, start: from }), hints?.metric) : undefined,
    mayFrame,
    from,
  });
  const state = stateIn(domain);
  if (clash) {
    const proof = prove(domain, clash);
    state.ending = { cause: proof ? "proof" : "rounding", proof };
  } else if (earlier) {
    state.inherited = { cuts: earlier.cuts, grouping: earlier.grouping };
    if (!earlier.isSameData) state.queries = witnessQueries(domain, earlier.cuts, earlier.point);
  }
  return state;
}
