import { EXACT, type KktCheck, worst } from "./check/optimality.js";
import { idlePoint, type Point } from "./problem.js";

/** The best of the points that were offered. Among those that pass, a polished one wins. */
export class Incumbent {
  point: Point;
  error = Infinity;
  private isPolished = false;
  private readonly kkt: KktCheck;
  private readonly tolerance: number;

  constructor(kkt: KktCheck) {
    this.kkt = kkt;
    this.tolerance = kkt.tolerance;
    this.point = idlePoint(kkt.problem);
  }

  passes(): boolean {
    return this.error <= this.tolerance;
  }

  offer(point: Point, isPolished = false): void {
    const error = worst(this.kkt.residuals(point));
    const bothPass = error <= this.tolerance && this.passes();
    if (bothPass && isPolished !== this.isPolished ? isPolished : error < this.error) {
      [this.point, this.error, this.isPolished] = [point, error, isPolished];
    }
  }

  /** A polished point with larger residuals rests on a wrong guess of the binding limits. */
  isExact(): boolean {
    return this.isPolished && this.error <= Math.min(EXACT, this.tolerance);
  }
}
