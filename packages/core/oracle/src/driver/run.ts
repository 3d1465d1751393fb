import { InputError } from "@vc/linalg";
import { clampToBox } from "@vc/linalg/vectors";
import { absorb, addAnswer, resetCutoff, type Reading } from "../bundle/bundle.js";
import { signOf } from "../bundle/cut.js";
import { readAnswer } from "../bundle/reading.js";
import type { Search } from "../bundle/search.js";
import { normalized } from "../certificate/multipliers.js";
import { save, type SnapshotForm } from "../checkpoint/snapshot.js";
import { settleInheritance } from "../checkpoint/warm-start.js";
import { askable } from "../domain/domain.js";
import { withinRows } from "../domain/last-digits.js";
import { canGrow, excursion, grow } from "../domain/region.js";
import { toPoint, toReduced } from "../domain/subspace.js";
import { brokenRow } from "../input/rows.js";
import type { SparseAnswer, Controls, Geometry, Progress, Snapshot } from "../options.js";
import type { Result } from "../result.js";
import { weighAgreement, type Finding } from "./findings.js";
import { remember } from "./forecast.js";
import { toGeometry } from "./geometry.js";
import type { Family, Method, MethodTraits, Outcome } from "./method.js";
import { tryMove } from "./move.js";
import { progressOf, report } from "./report.js";
import { followDetour, nudge, stepBack } from "./sidestep.js";
import { bestMultipliers } from "../certificate/best-multipliers.js";
import { minRadiusOf, resolutionOf, type RunState } from "./state.js";
import { decide, type Limit } from "./termination.js";
import { allowedGap } from "./tolerance.js";
import { BoundWatch } from "./watch.js";
import { weighAnswer, weighOutlook } from "./weigh-answer.js";
import { forget, reweigh, weigh } from "./weigh-multipliers.js";
import { checkGuessesLeft, pointOf } from "./detour.js";

/**
 * The one driver. A call flows one way: the method proposes a point, the bundle takes the answer
 * in, the method hands back multipliers, termination decides, and the run applies that.
 */
export class Run {
  private search: Search;
  private readonly traits: MethodTraits;
  private method: Method;
  private readonly watch = new BoundWatch();
  private readonly startedAt = performance.now();
  /** The pending point in the user's variables. */
  private point?: Float64Array;

  constructor(
    private readonly family: Family,
    readonly state: RunState,
    private readonly controls: Controls,
    savedMethod?: object,
  ) {
    const { domain, bundle, counts, settings } = state;
    const resolution = (): number => resolutionOf(state);
    const minRadius = (): number => minRadiusOf(state);
    const seeksProof = state.stop !== "estimate";
    this.search = { domain, bundle, counts, resolution, minRadius, seeksProof };
    this.traits = family.traits(settings, state.known.dimension);
    this.method = family.create(this.search, settings, savedMethod);
    const ownStart = !this.traits.usesStart && domain.interior.length > 0;
    if (state.calls === 0 && !ownStart && !state.ending) this.#propose(domain.start);
  }

  limitReached(): Limit | undefined {
    const { signal, maxCalls = Infinity, target = NaN } = this.controls;
    if ((this.state.bundle.best?.value ?? NaN) <= signOf(this.state) * target) return "target";
    if (signal?.aborted) return "aborted";
    if (this.state.calls >= maxCalls || this.state.freeCuts >= maxCalls) return "call-limit";
    return this.timeLeft() <= 0 ? "time-limit" : undefined;
  }

  timeLeft(): number {
    const { timeLimitMs = Infinity } = this.controls;
    return timeLimitMs === Infinity ? Infinity : timeLimitMs - performance.now() + this.startedAt;
  }

  /** The point to ask, which the caller must not change; undefined if finished or past a limit. */
  ask(): Float64Array | undefined {
    while (this.busy()) this.advance();
    return this.limitReached() ? undefined : this.asked();
  }

  /** Whether the method has steps of its own to take before there is a point to ask. */
  busy(): boolean {
    return !this.state.pending && !this.state.ending && !this.limitReached();
  }

  /** The point that waits for an answer, even past a limit. */
  asked(): Float64Array | undefined {
    const { known, domain, pending, exact } = this.state;
    return pending && (this.point ??= exact ?? toPoint(known, domain.subspace, pending));
  }

  /** One step of the method, which usually gives the next point. */
  advance(): void {
    const { known, domain, inherited, bundle, detour } = this.state;
    if (detour) return this.#propose(clampToBox(pointOf(detour), domain.region.box));
    const probe = inherited?.probes[0];
    const outcome = probe ? toReduced(domain.subspace, probe.point).slice() : this.#step();
    if (outcome === "again") return;
    if (outcome === "free-cut") this.state.freeCuts++;
    else if (typeof outcome !== "string") {
      const found = !probe && weighOutlook(this.state, this.method.outlook?.());
      // An earlier run's point may miss a bound of this run by its last digits.
      const exact = domain.subspace.frame && probe && clampToBox(probe.point.slice(), known.bounds);
      if (found) this.#apply(found);
      else this.#propose(clampToBox(outcome, domain.region.box), exact);
    } else {
      const last = bestMultipliers(this.search);
      const outlook = this.method.outlook?.();
      const found = (last && weigh(this.state, last)) ?? weighOutlook(this.state, outlook);
      const multipliers = last && normalized(last, bundle.groups);
      this.#apply(found ?? { kind: outcome, last: multipliers, deepest: last?.z });
    }
  }

  #step(): Outcome {
    const step = this.method.step();
    for (;;) {
      const { done, value } = step.next();
      if (done) return value;
      const finding = weigh(this.state, value);
      if (!finding) continue;
      step.return("again");
      this.#apply(finding);
      return "again";
    }
  }

  #apply(finding: Finding): void {
    const { state } = this;
    const decision = decide(state, finding);
    const moved = decision.move && tryMove(state, decision.move);
    if (moved) return this.#restart(moved === "equations");
    if (decision.grow) this.#grow(state.bundle.best?.value);
    if (decision.resetCutoff) resetCutoff(state.bundle);
    if (decision.absorb) {
      absorb(state.bundle, decision.absorb);
      forget(state);
    }
    state.ending = decision.ending;
    if (decision.isValleyCheck) (state.valleyChecks ??= []).push(state.calls);
    if (decision.test) this.#askAt(decision.test);
    if (!decision.spotCheck) return;
    state.spotCheck = { calls: state.calls, gap: allowedGap(state) };
    this.#propose(decision.spotCheck);
  }

  /** Asks at a point in the user's variables, for which the search box may have to grow. */
  #askAt(point: Float64Array): void {
    const { state } = this;
    const z = toReduced(state.domain.subspace, point);
    while (excursion(state.domain.region, z) > 1 && canGrow(state.domain.region)) this.#grow();
    this.#propose(askable(state.domain, z));
  }

  #grow(value?: number): void {
    grow(this.state.domain.region, value);
    reweigh(this.state);
  }

  /** With new equations, the best point may be all that is left, and the start may be feasible. */
  #restart(hasNewEquations: boolean): void {
    const { state } = this;
    this.method.release?.();
    this.search = { ...this.search, domain: state.domain };
    this.method = this.family.create(this.search, state.settings);
    if (!hasNewEquations) return;
    if (!state.bundle.best) return this.#propose(state.domain.interior);
    const finding = weighAnswer(state, state.bundle.best.at);
    if (finding) this.#apply(finding);
  }

  /** Whatever rounding did in the free variables, no point that breaks the user's rows is asked. */
  #propose(z: Float64Array, exact?: Float64Array): void {
    const { state } = this;
    const { known, domain } = state;
    let point: Float64Array | undefined = exact ?? toPoint(known, domain.subspace, z);
    if (brokenRow(known, point, true) >= 0) point = exact = withinRows(known, domain, z);
    if (point) [state.pending, state.exact, this.point] = [z, exact, point];
    else this.#apply({ kind: "no-direction" });
  }

  /** Checks an answer for the point asked, and changes nothing. */
  read(point: Float64Array, answer: SparseAnswer): Reading {
    const { goal, known, bundle, inherited } = this.state;
    const { maxGroups } = this.traits;
    const rules = { goal, quasiconvex: known.quasiconvex, maxGroups, earlier: inherited?.grouping };
    const reading = readAnswer(bundle, rules, point, answer);
    if (reading.isOutside && !bundle.best) checkGuessesLeft(this.state.misses ?? 0);
    return reading;
  }

  /** `calls` is 0 where there was no oracle to ask. */
  tell(reading: Reading, calls = 1): void {
    const { state } = this;
    const at = state.pending as Float64Array;
    state.pending = state.exact = this.point = undefined;
    state.calls += calls;
    if (reading.isOutside) this.#sidestep(stepBack(state, this.method, at));
    else this.#takeIn(reading, at);
    if (!state.ending && !state.pending) this.advance();
    if (this.controls.onProgress) this.#announce(this.controls.onProgress);
  }

  #takeIn(reading: Reading, at: Float64Array): void {
    const { state } = this;
    const { bundle, domain } = state;
    const { best: before, recent } = bundle;
    const held = this.traits.comparesAll ? bundle.cuts : recent;
    addAnswer(bundle, domain.subspace, at, reading);
    remember(state.history, bundle);
    if (bundle.best && (before?.value ?? Infinity) - bundle.best.value > allowedGap(state)) {
      state.misses = undefined;
    }
    const fresh = reading.cuts.length > 0 ? bundle.recent : [];
    const clash = weighAgreement(state, fresh, [...(before?.cuts ?? []), ...held]);
    if (state.inherited && fresh.length > 0) {
      state.inherited = settleInheritance(state, state.inherited);
    }
    if (clash) this.#apply(clash);
    if (state.ending) return;
    const exact = nudge(state, fresh);
    if (exact) return this.#propose(at, exact);
    const finding = weighAnswer(state, at);
    if (finding) this.#apply(finding);
    if (!state.ending) this.#sidestep(followDetour(state, this.method, false));
  }

  #sidestep(next?: Float64Array | Finding): void {
    if (next instanceof Float64Array) this.#propose(next);
    else if (next) this.#apply(next);
  }

  #announce(onProgress: (progress: Progress) => void): void {
    let current = true;
    const snapshot: Progress["snapshot"] = (options) => {
      if (!current) throw new InputError("progress.snapshot", "has to be called inside onProgress");
      return this.snapshot(options);
    };
    try {
      const elapsedMs = performance.now() - this.startedAt;
      onProgress({ ...progressOf(this.state, this.watch), elapsedMs, snapshot });
    } finally {
      current = false;
    }
  }

  release(): void {
    this.method.release?.();
  }

  result(limit = this.limitReached() ?? "aborted"): Result {
    return report(this.state, this.search, limit);
  }

  snapshot(form?: SnapshotForm): Snapshot {
    return save(this.family.name, this.state, this.method.save(), form);
  }

  geometry(): Geometry {
    this.ask();
    const { domain, pending, bundle } = this.state;
    const center = pending ?? bundle.best?.at ?? domain.start;
    return toGeometry(domain.subspace, center, this.method.shape());
  }
}
