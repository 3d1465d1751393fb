import { borrowFullWorkspace, type FullWorkspace } from "@vc/linalg/internal";
import { dot, dotSize, maxAbs, norm } from "@vc/linalg/vectors";
import type { Interval } from "@vc/oracle/internal";

/** The set { center + scale · axes · u : ‖u‖ ≤ 1 }, with `axes` row-major. */
export interface EllipsoidState {
  center: Float64Array;
  axes: Float64Array;
  scale: number;
  /** The logarithm of the radius of the ball with the same volume. */
  logRadius: number;
}

/** `scale` grows a little with every cut; past this it is multiplied into the axes. */
const LARGEST_SCALE = 1e8;
/** Around 0 a double keeps its digits down to about this size. Below it, a cut would shrink nothing. */
const UNDERFLOW = 1e-290;

/**
 * An ellipsoid under deep cuts. It is kept as a factor of its matrix, which a rank-one update
 * cannot make indefinite, and which needs only half the digits of the matrix itself.
 */
export class Ellipsoid {
  readonly state: EllipsoidState;
  /** The half-width, as a change in slope·z, along the slope that was last cut or tried. */
  halfWidth = 0;
  /** How far the center was past that cut, in half-widths. */
  depth = 0;

  private readonly work: FullWorkspace;
  private readonly direction: Float64Array;
  private readonly shift: Float64Array;

  constructor(
    private readonly n: number,
    saved?: EllipsoidState,
  ) {
    this.work = borrowFullWorkspace(n * n + 2 * n + 6);
    const axes = this.work.take(n * n);
    this.direction = this.work.take(n);
    this.shift = this.work.take(n);
    if (saved) axes.set(saved.axes);
    this.state = { center: new Float64Array(n), scale: 1, logRadius: 0, ...saved, axes };
  }

  /** Becomes the smallest ellipsoid around a box. */
  enclose({ lower, upper }: Interval): void {
    const { n, state } = this;
    state.axes.fill(0);
    state.scale = 1;
    state.logRadius = 0;
    for (let j = 0; j < n; j++) {
      state.center[j] = (lower[j] + upper[j]) / 2;
      state.axes[j * n + j] = (Math.sqrt(n) * (upper[j] - lower[j])) / 2;
      state.logRadius += Math.log(state.axes[j * n + j]) / n;
    }
  }

  /**
   * Becomes the smallest ellipsoid around its own part with slope·z ≤ limit. False, with nothing
   * changed, if no such part is left or it is thinner than rounding.
   */
  cut(slope: Float64Array, limit: number): boolean {
    const { n, state, work, direction, shift } = this;
    const { center, axes } = state;
    shift.set(slope);
    work.applyTransposed(n, n, axes, shift, direction);
    const length = norm(direction);
    this.halfWidth = state.scale * length;
    const depth = (this.depth = (dot(slope, center) - limit) / this.halfWidth);
    if (depth <= -1 / n) return true;
    const rounding = Number.EPSILON * dotSize(slope, center) + UNDERFLOW * maxAbs(slope);
    if (!(depth < 1 && this.halfWidth > rounding)) return false;

    for (let j = 0; j < n; j++) direction[j] /= length;
    work.apply(n, n, axes, direction, shift);
    const step = (state.scale * (1 + n * depth)) / (n + 1);
    for (let j = 0; j < n; j++) center[j] -= step * shift[j];
    const along = (n * (1 - depth)) / (n + 1);
    const across = n > 1 ? n * Math.sqrt((1 - depth * depth) / (n * n - 1)) : 1;
    work.addOuter(n, n, along / across - 1, shift, direction, axes);
    state.scale *= across;
    state.logRadius += (Math.log(along) + (n - 1) * Math.log(across)) / n;
    if (state.scale > LARGEST_SCALE || state.scale < 1 / LARGEST_SCALE) {
      axes.set(this.matrix());
      state.scale = 1;
    }
    return true;
  }

  matrix(): Float64Array {
    return this.state.axes.map((entry) => entry * this.state.scale);
  }

  release(): void {
    this.work.release();
  }
}
