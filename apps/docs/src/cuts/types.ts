import type { GeometryPlane, Status } from "@vc/oracle";
import type { Box, Ellipse, HalfPlane, Point } from "../drawing/plane.js";
import type { METHODS, SIDES } from "./choices.js";

/** What the user chose and typed. An empty constraint is none. */
export interface Setup extends Record<keyof typeof SIDES, string> {
  objective: string;
  constraint: string;
  method: (typeof METHODS)[number];
}

export interface Plane extends HalfPlane, Pick<GeometryPlane, "id" | "kind" | "sigma"> {
  /** The call that gave it; 0 for a side of the box or a linear constraint. */
  call: number;
}

/** One call of the oracle. */
export interface Call {
  point: Point;
  /** Left out where the point breaks the constraint. */
  value?: number;
  /** What the answer leaves of the plane. Left out for a zero slope. */
  cut?: HalfPlane;
}

/** A run after some number of calls. */
export interface Frame {
  last?: Call;
  /** Around the next point to ask. Left out once the run has ended. */
  ellipse?: Ellipse;
  /** Set where the constraints leave only the edge of this half-plane, and the ellipse is flat. */
  line?: HalfPlane;
  planes: Plane[];
  /** The cuts that left for their small σ, as they stood at the new center. */
  dropped: Plane[];
  /** A cut that left because the new one is parallel to it, and deeper. */
  replaced?: Plane;
  best?: Point;
  value?: number;
  gap: number;
}

/** A window on the plane, with the backdrop as path data. */
export interface View {
  box: Box;
  /** Sublevel sets of the objective, from the largest down. */
  levels: string[];
  /** Where the constraint is broken. */
  forbidden: string;
}

/** A whole run. Entry k of each list is for the state after k calls. */
export interface Track {
  status: Status;
  /** Set where the run ended with a proof that rests on convexity, and probing disproved that. */
  misled?: boolean;
  frames: Frame[];
  /** Windows that follow the set as it shrinks. The first shows the whole box. */
  windows: Box[];
}

export interface Beyond {
  point: Point;
  value: number;
  /** Whether the value went on falling as far out as the solver looked. */
  diverged: boolean;
}

export interface Comparison {
  setup: Setup;
  box: Box;
  cuttingPlane: Track;
  ellipsoid: Track;
  /** Whether probing found the problem not to be convex, which a run alone may never notice. */
  notConvex: boolean;
  /** A feasible point outside the box that beats all inside it, so that the box decided the run. */
  beyond?: Beyond;
}

/** What is wrong with the text of one field. */
export interface Mistake {
  field: "objective" | "constraint" | "box";
  message: string;
}
