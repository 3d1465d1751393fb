import type { KktCheck } from "./check/optimality.js";
import { type Evidence, isConclusive } from "./evidence.js";
import type { Presolved } from "./presolve/reduction.js";
import type { Point } from "./problem.js";
import type { Run } from "./run.js";
import { type ScaledMatrix, scaleMatrix } from "./scaling.js";
import { readBasis, startFrom } from "./simplex/basis.js";
import { crossOver } from "./simplex/crossover.js";
import { readVertex } from "./simplex/refine.js";
import { type GiveUpTest, Simplex } from "./simplex/simplex.js";
import { NOISE } from "./verdict/in-doubles.js";
import { climbLadder, solveFromBasis } from "./verdict/ladder.js";
import { acceptRestored } from "./verdict/restored.js";

/** The simplex method on a presolved problem. It only finds a basis: the verdict is reached on the full one. */
export class ReducedSimplex {
  /** The path uses it too. */
  readonly scaledMatrix: ScaledMatrix;
  private simplex: Simplex | undefined;
  private hasEnded = false;

  constructor(
    readonly kkt: KktCheck,
    readonly presolved: Presolved,
    private readonly run: Run,
  ) {
    this.scaledMatrix = scaleMatrix(presolved.problem.matrix);
  }

  /** Pivots from where it stands, or from cold, and says whether the method came to its end. */
  optimize(shouldGiveUp?: GiveUpTest): boolean {
    if (!this.simplex) startFrom(this.load().tableau);
    const { kind } = this.simplex!.optimize(this.run, shouldGiveUp);
    return (this.hasEnded = kind !== "stopped");
  }

  crossOver(point: Point): void {
    const simplex = this.simplex ?? this.load();
    simplex.tableau.load(this.presolved.problem);
    crossOver(simplex.tableau, point, simplex.pivotCounter(this.run));
  }

  finish(): Evidence {
    const { kkt, presolved, run } = this;
    if (!this.hasEnded) this.optimize();
    const simplex = this.simplex!;
    const { tableau } = simplex;
    if (presolved.problem === kkt.problem) {
      const evidence = climbLadder(simplex, kkt, run);
      return isConclusive(evidence) || run.interruption
        ? evidence
        : solveFromBasis(simplex, kkt, run);
    }
    tableau.restore();
    const vertex = readVertex(tableau, presolved.problem, NOISE);
    if (run.interruption) return { point: presolved.restore(vertex) };
    const full = presolved.restoreVertex({ point: vertex, basis: readBasis(tableau) });
    return (
      acceptRestored(kkt, full) ??
      solveFromBasis(new Simplex(kkt.problem.matrix), kkt, run, full.basis)
    );
  }

  private load(): Simplex {
    const { problem } = this.presolved;
    const simplex = (this.simplex = new Simplex(problem.matrix, this.scaledMatrix));
    simplex.tableau.load(problem);
    simplex.tableau.poll = this.run.poll;
    return simplex;
  }
}
