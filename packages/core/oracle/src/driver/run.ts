import { InputError } from "@vc/linalg";
import { clampToBox } from "@vc/linalg/vectors";
import { addAnswer, keepCuts, type Reading } from "../bundle/bundle.js";
import { signOf } from "../bundle/cut.js";
import { readAnswer } from "../bundle/reading.js";
import type { Search } from "../bundle/search.js";
import { bestMultipliers } from "../certificate/best-multipliers.js";
import { normalized, type Multipliers } from "../certificate/multipliers.js";
import { save, type SnapshotForm } from "../checkpoint/snapshot.js";
import { inTime } from "../deadline.js";
import { withinRows } from "../domain/last-digits.js";
import { toPoint } from "../domain/subspace.js";
import { brokenRow } from "../input/rows.js";
import type { Controls, Geometry, Progress, Snapshot, SparseAnswer } from "../options.js";
import type { Result } from "../result.js";
import { checkAnswer } from "./agreement.js";
import { assessAnswer } from "./assess-answer.js";
import { assess, assessDeadEnd } from "./assess.js";
import { assessEstimate } from "./convergence.js";
import { fallsShort, MOST_INSISTENCE } from "./demand.js";
import { remember } from "./estimate.js";
import type { Finding, Proposal } from "./findings.js";
import type { Family, Method, MethodTraits } from "./method.js";
import { checkGuessesLeft, followDetour, stepBack } from "./queries/detour.js";
import { hear, inSight, nextQuery, nudge } from "./queries/queries.js";
import { agrees, startOver } from "./queries/rechecks.js";
import type { Restart } from "./recovery/move.js";
import { recover } from "./recovery/recover.js";
import { toGeometry } from "./report/geometry.js";
import { ProgressWatch } from "./report/progress.js";
import { conclude, report, type Conclusion } from "./report/result.js";
import { minRadiusOf, resolutionOf, type RunState } from "./state.js";
import type { Limit } from "./termination.js";
import { allowedGap } from "./tolerance.js";

/**
 * The loop, and its limits. A call flows one way: the method or a query proposes a point, the bundle
 * takes the answer in, the method hands back multipliers, and the run acts on what they show.
 */
export class Run {
  private readonly search: Search;
  private readonly traits: MethodTraits;
  private method: Method;
  private readonly watch = new ProgressWatch();
  /** The pending point in the user's variables. */
  private point?: Float64Array;

  constructor(
    private readonly family: Family,
    readonly state: RunState,
    private readonly controls: Controls,
    savedMethod?: object,
  ) {
    const { domain, settings } = state;
    state.pruneAt = controls.cutoff === undefined ? undefined : signOf(state) * controls.cutoff;
    // A resume may have another cutoff, or none.
    if (state.ending?.cause === "cutoff") state.ending = undefined;
    this.search = searchOf(state);
    this.traits = family.traits(settings, state.known.dimension);
    this.method = family.create(this.search, settings, savedMethod);
    const ownStart = !this.traits.usesStart && domain.interior.length > 0;
    if (state.calls === 0 && !ownStart && !state.ending) this.#propose({ at: domain.start });
  }

  limitReached(): Limit | undefined {
    const { state } = this;
    const { maxCalls = Infinity, target = NaN } = this.controls;
    if ((state.bundle.best?.value ?? NaN) <= signOf(state) * target) return "target";
    const interruption = state.deadline.reached();
    const isSpent = state.calls >= maxCalls || state.freeCuts >= maxCalls;
    return isSpent && interruption !== "aborted" ? "call-limit" : interruption;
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

  /** One query, or one step of the method, which usually gives the next point. */
  advance(): void {
    const query = nextQuery(this.state);
    if (query) this.#propose(query);
    else inTime(() => this.#act(this.#step()));
  }

  #step(): Finding | Proposal | undefined {
    const { state, search, method } = this;
    const step = method.step();
    let latest: Multipliers | undefined;
    let next = step.next();
    try {
      for (; !next.done; next = step.next()) {
        state.deadline.check();
        const finding = assess(state, (latest = next.value));
        if (finding) return finding;
        // The method reuses its arrays.
        latest = normalized(latest, state.bundle.groups);
      }
    } finally {
      step.return("again");
    }
    const outcome = next.value;
    if (outcome === "free-cut") state.freeCuts++;
    if (outcome === "again" || outcome === "free-cut") return undefined;
    if (outcome === "too-large") return { kind: outcome };
    if (typeof outcome !== "string") {
      const at = clampToBox(outcome, state.domain.region.box);
      return assessEstimate(state, search, method, latest) ?? inSight(state, method, at);
    }
    const best = bestMultipliers(search);
    // A method that was cut short is not stuck.
    state.deadline.check();
    const last = best && normalized(best, state.bundle.groups);
    const found = last && assess(state, last);
    const deadEnd = { kind: outcome, last, deepest: best?.z };
    return found ?? assessEstimate(state, search, method, last, true) ?? deadEnd;
  }

  #act(next: Finding | Proposal | undefined): void {
    const { state } = this;
    if (!next) return;
    if ("at" in next) return this.#propose(next);
    const isDeadEnd =
      next.kind === "stuck" || next.kind === "too-small" || next.kind === "no-direction";
    const finding = (isDeadEnd && assessDeadEnd(state, next.last)) || next;
    if (finding.kind === "ask") state.queries.push(...finding.queries);
    else if (finding.kind === "end") state.ending = finding;
    else {
      const recovery = recover(state, finding);
      if (typeof recovery === "string") this.#restart(recovery);
      else state.ending = recovery;
    }
  }

  /** With new equations, the best point may be all that is left, and the start may be feasible. */
  #restart(changed: Restart): void {
    const { state } = this;
    const { best } = state.bundle;
    this.method.release?.();
    this.method = this.family.create(this.search, state.settings);
    if (changed !== "equations") return;
    this.#act(best ? assessAnswer(state, best.at) : { at: state.domain.interior });
  }

  /** Whatever rounding did in the free variables, no point that breaks the user's rows is asked. */
  #propose({ at, exact }: Proposal): void {
    const { state } = this;
    const { known, domain } = state;
    let point: Float64Array | undefined = exact ?? toPoint(known, domain.subspace, at);
    if (brokenRow(known, point, true) >= 0) point = exact = withinRows(known, domain, at);
    if (point) [state.pending, state.exact, this.point] = [at, exact, point];
    else inTime(() => this.#act(state.query ? hear(state) : { kind: "no-direction" }));
  }

  /** Checks an answer for the point asked, and changes nothing. */
  read(point: Float64Array, answer: SparseAnswer): Reading {
    const { goal, known, bundle, domain, inherited, query } = this.state;
    const { maxGroups } = this.traits;
    const rules = { goal, quasiconvex: known.quasiconvex, maxGroups, earlier: inherited?.grouping };
    const reading = readAnswer(
      bundle,
      { ...rules, subspace: domain.subspace, isQuery: !!query },
      point,
      answer,
    );
    if (reading.isOutside && !bundle.best) checkGuessesLeft(this.state.misses ?? 0);
    return reading;
  }

  /** `calls` is 0 where there was no oracle to ask. */
  tell(reading: Reading, calls = 1): void {
    const { state } = this;
    const [at, exact] = [state.pending as Float64Array, state.exact];
    state.pending = state.exact = this.point = undefined;
    state.calls += calls;
    state.askedSince?.add(reading.point);
    inTime(() => {
      const isShort = fallsShort(state, reading);
      state.insistence = isShort ? (state.insistence ?? 0) + 1 : undefined;
      if (isShort) this.#insist(reading, { at, exact });
      else if (!reading.isOutside) this.#takeIn(reading, at);
      else this.#act(state.query ? hear(state) : stepBack(state, this.method, at));
    });
    if (!state.ending && !state.pending && !state.deadline.reached()) this.advance();
    if (this.controls.onProgress) this.#announce(this.controls.onProgress);
  }

  /** Keeps a heuristic's cuts, and asks again for the true value. */
  #insist(reading: Reading, again: Proposal): void {
    const { bundle, domain, insistence = 0 } = this.state;
    keepCuts(bundle, domain.subspace, reading, reading.evaluation);
    this.#act(insistence < MOST_INSISTENCE ? again : { kind: "end", cause: "no-value" });
  }

  startOver(): void {
    const first = startOver(this.state);
    this.#restart("cuts");
    this.#propose(first);
  }

  #takeIn(reading: Reading, at: Float64Array): void {
    const { state } = this;
    const { bundle, domain } = state;
    const before = bundle.best;
    const held =
      this.traits.comparesAll && !this.method.isProbing?.() ? bundle.cuts : bundle.recent;
    const leastGain = allowedGap(state) + 0.01 * Math.abs(before?.value ?? 0);
    const farOff = state.query?.purpose === "flat" ? { leastGain } : undefined;
    addAnswer(bundle, domain.subspace, at, reading, farOff);
    if (bundle.best?.cuts.length === 0) return this.#act({ kind: "end", cause: "accepted" });
    remember(state.history, bundle, domain.start);
    const gain = (before?.value ?? Infinity) - (bundle.best?.value ?? Infinity);
    if (gain > allowedGap(state)) state.misses = undefined;

    const own = [...(before?.cuts ?? []), ...held.filter(({ unconfirmed }) => !unconfirmed)];
    const conflict = checkAnswer(state, reading, own);
    if (conflict) return this.#act(conflict);
    const isRefuted = !agrees(
      state,
      bundle.recent,
      held.filter(({ unconfirmed }) => unconfirmed),
    );
    const heard = hear(state, reading) ?? (isRefuted && { kind: "inheritance-spent" });
    if (heard) return this.#act(heard);
    if (state.queries.length > 0 && !state.detour && !state.inherited) return;
    const exact = nudge(state);
    if (exact) return this.#propose({ at, exact });
    this.#act(assessAnswer(state, at));
    if (!state.ending) this.#act(followDetour(state, this.method, false));
  }

  #announce(onProgress: (progress: Progress) => void): void {
    let current = true;
    const snapshot: Progress["snapshot"] = (form) => {
      if (!current) throw new InputError("progress.snapshot", "has to be called inside onProgress");
      return this.snapshot(form);
    };
    try {
      const elapsedMs = performance.now() - this.state.deadline.startedAt;
      onProgress({ ...this.watch.standingOf(this.state), elapsedMs, snapshot });
    } finally {
      current = false;
    }
  }

  release(): void {
    this.method.release?.();
  }

  /** Why the run has stopped, and the best that it can prove. */
  conclusion(limit = this.limitReached() ?? "aborted"): Conclusion {
    return conclude(this.state, this.search, limit);
  }

  result(conclusion = this.conclusion()): Result {
    return report(this.state, conclusion);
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

function searchOf(state: RunState): Search {
  return {
    get domain() {
      return state.domain;
    },
    get seeksProof() {
      return state.stop !== "estimate" || state.history.doubtedAt !== undefined;
    },
    bundle: state.bundle,
    counts: state.counts,
    resolution: () => resolutionOf(state),
    minRadius: () => minRadiusOf(state),
    expired: () => state.deadline.reached() !== undefined,
  };
}
