import { emptyBundle } from "../bundle/bundle.js";
import type { Proof } from "../certificate/certify.js";
import { certifyEmptiness } from "../certificate/emptiness.js";
import { type Earlier, inherit } from "../checkpoint/warm-start.js";
import { buildDomain, type Contradiction } from "../domain/build.js";
import type { Domain } from "../domain/domain.js";
import { hintOf } from "../domain/hint.js";
import { startOf } from "../domain/region.js";
import type { KnownData } from "../input/problem.js";
import type { Options } from "../options.js";
import type { Goal } from "../problem.js";
import { emptyHistory } from "./forecast.js";
import type { RunState } from "./state.js";
import { decide } from "./termination.js";
import { DEFAULT_TOLERANCE } from "./tolerance.js";

/** The state before the first oracle call. Known constraints that contradict end the run here. */
export function begin(
  goal: Goal,
  problem: object,
  known: KnownData,
  options: Options,
  settings: unknown,
  earlier?: Earlier,
): RunState {
  const { tolerance = DEFAULT_TOLERANCE, absoluteTolerance, minRadius } = options;
  const prove = (domain: Domain, contradiction: Contradiction): Proof | undefined =>
    certifyEmptiness(known, domain, { cuts: [], weights: new Float64Array(0), ...contradiction });
  const from = earlier?.point ?? known.start;
  // A radius is in the user's units, which a frame would change.
  const mayFrame = minRadius === undefined;
  const { domain, contradiction } = buildDomain(known, {
    holdsEverywhere: (...found) => prove(...found) !== undefined,
    guide: mayFrame ? hintOf(problem, startOf({ ...known, start: from })) : undefined,
    mayFrame,
    from,
  });
  const state: RunState = {
    ...{
      goal,
      tolerance,
      absoluteTolerance,
      minRadius,
      settings,
      known,
      domain,
      calls: 0,
      freeCuts: 0,
    },
    bundle: emptyBundle(),
    stop: options.stop,
    evidence: {},
    history: emptyHistory(),
    counts: { factorizations: 0, leverageComputations: 0 },
  };
  if (!contradiction) return { ...state, inherited: earlier && inherit(earlier, domain) };
  const proof = prove(domain, contradiction);
  const { ending } = decide(state, proof ? { kind: "empty", proof } : { kind: "no-direction" });
  return { ...state, ending };
}
