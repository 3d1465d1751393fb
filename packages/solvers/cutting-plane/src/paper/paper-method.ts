import { norm, unpack } from "@vc/linalg/vectors";
import { bestMultipliers, brokenSide, retain } from "@vc/oracle/internal";
import type { Method, Search, Shape, Step } from "@vc/oracle/internal";
import { measureRows } from "../shape.js";
import { addRow, dropRow, startingSimplex, survey } from "./iteration.js";
import type { Constants, Iterate } from "./iteration.js";

export interface PaperSettings extends Constants {
  L?: number;
}

interface PaperState {
  iterate: Iterate;
  /** The search radius that the simplex was made for. */
  radius: number;
  /** The id of the last cut taken in, and the number of the box's and rows' own cuts. */
  seen: number;
  freeCuts: number;
  /** F at which the cuts are next asked for a proof. */
  nextProof: number;
  /** The highest F so far, and the iterations since. */
  record: { F: number; age: number };
}

/** Version 1 of the stored form, whose names never change. */
export interface StoredPaper extends Record<"radius" | "seen" | "freeCuts" | "nextProof", number> {
  iterate: { faces: Iterate["rows"]; z: Float64Array };
  record: { F: number; age: number };
}

/** The paper has only its volume stop. A proof is tried besides, as F rises by this per variable. */
const PROOF_INTERVAL = 0.25;
/** The iterations, for each row, after which F must have reached a new height. */
const PATIENCE = 50;
/** The inner radius when neither L nor `minRadius` is given, as an exponent. */
const DEFAULT_INNER = 30;
/** Keeps the ids of the box's and rows' cuts apart from those of the simplex. */
const FIRST_FREE_ID = -10_000;

/** Sections 2 and 4 to the letter. The box and the known rows are part of the paper's oracle. */
export class PaperMethod implements Method {
  private readonly state: PaperState;

  constructor(
    private readonly search: Search,
    private readonly settings: PaperSettings,
    saved?: StoredPaper,
  ) {
    this.state = saved
      ? { ...saved, iterate: { rows: saved.iterate.faces, z: saved.iterate.z } }
      : { ...this.#start(), seen: -1, freeCuts: 0 };
  }

  /** By default 2^L is the least power of two whose ball holds the search box. */
  #start(): Omit<PaperState, "seen" | "freeCuts"> {
    const { box, radius } = this.search.domain.region;
    const corner = box.upper.map((at, j) => Math.max(at, -box.lower[j]));
    const L = this.settings.L ?? Math.ceil(Math.log2(norm(corner) || 1));
    const record = { F: -Infinity, age: 0 };
    return { iterate: startingSimplex(corner.length, L), radius, nextProof: -Infinity, record };
  }

  *step(): Step {
    const { search, settings, state } = this;
    if (state.radius !== search.domain.region.radius) Object.assign(state, this.#start());
    this.#addAnswer();

    const { iterate } = state;
    const at = survey(iterate, search.counts);
    if (!at || this.#isStuck(at.F)) return "stuck";
    if (at.leastSigma < settings.epsilon) {
      dropRow(iterate, at.weakest, settings, search.counts);
      return "again";
    }
    const ball = iterate.z.length * Math.log(this.#innerRadius());
    if (this.#logVolumeBound(at.F) < ball) return "too-small";
    if (at.F >= state.nextProof) yield* this.#prove(at.F);

    const broken = brokenSide(search.domain, iterate.z);
    if (!broken) return iterate.z.slice();
    const id = FIRST_FREE_ID - state.freeCuts++;
    addRow(iterate, { id, kind: "linear", normal: broken.slope }, settings, search.counts);
    return "free-cut";
  }

  /** Case 1 for the oracle's last answer. The paper takes one cut from each call. */
  #addAnswer(): void {
    const { search, settings, state } = this;
    const last = search.bundle.cuts.at(-1);
    if (!last || last.id <= state.seen) return;
    state.seen = last.id;
    if (last.length === 0) return;
    const kind = last.kind === "separation" ? "separation" : "objective";
    addRow(
      state.iterate,
      { id: last.id, kind, normal: unpack(last.slope) },
      settings,
      search.counts,
    );
  }

  /** Loose constants void the Convergence Lemma, and Case 2 may then take back all that is gained. */
  #isStuck(F: number): boolean {
    const { state } = this;
    if (F > state.record.F) state.record = { F, age: 0 };
    return state.record.age++ > PATIENCE * state.iterate.rows.length;
  }

  /** ln of (2m)ⁿ e^−F. */
  #logVolumeBound(F: number): number {
    const { rows, z } = this.state.iterate;
    return z.length * Math.log(2 * rows.length) - F;
  }

  #innerRadius(): number {
    const { L } = this.settings;
    return L === undefined ? this.search.minRadius() || 2 ** -DEFAULT_INNER : 2 ** -L;
  }

  /** The best multipliers that the answers behind P's rows give. Other answers are dropped. */
  *#prove(F: number): Step<void> {
    const { search, state } = this;
    state.nextProof = F + PROOF_INTERVAL * state.iterate.z.length;
    const proof = bestMultipliers(search);
    const held = new Set(state.iterate.rows.map(({ id }) => id));
    const kept = search.bundle.cuts.filter(({ id }) => held.has(id));
    retain(search.bundle, kept);
    if (proof) yield proof;
  }

  save(): StoredPaper {
    const { rows, z } = this.state.iterate;
    return { ...this.state, iterate: { faces: rows, z } };
  }

  shape(): Shape {
    return measureRows(this.state.iterate.rows, this.state.iterate.z);
  }
}
