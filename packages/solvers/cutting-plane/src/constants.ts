// The constants that were chosen by experiment, each with what it trades. None of them bears on
// whether a result is true. docs/method.md says on which problems they were fitted.

// The weights of the rows, and Case 2.

/** The paper's ε. Lower keeps more cuts, which makes steps dearer and saves few calls. */
export const DROP_BELOW = 0.01;
/** The proximal term shrinks σ, so under it fewer cuts are dropped. */
export const DROP_BELOW_PROXIMAL = 0.005;
/** Added to every σ, so that a remote row keeps some hold on the Newton step. */
export const WEIGHT_FLOOR = 0.005;
/** A new cut's weight until its σ is known: a cut through the center ends up near this. */
export const NEW_WEIGHT = 0.7;
/**
 * Plain steps adjust the weights up to this many `rounds`. Weights that are off by less than
 * `steady`, in the weighted mean of their logarithms, stand.
 */
export const REWEIGHTING = { rounds: 6, steady: 0.15 };
/**
 * "weighted-analytic". `width` is the paper's α₂ = 1/α₁: a wider band needs fewer leverage
 * computations and more calls. The share `strays` of Σ σ may lie outside it, as σ is only estimated.
 */
export const BAND = { width: 4, strays: 0.02 };

// Centering.

/** Closer centering than this squared Newton decrement saves no oracle calls. */
export const DECREMENT = 1;
/** In the space of the variables. */
export const DENSE = {
  /** The share of the way to the boundary that a step may go. */
  stepShare: 0.9,
  /** Second-order corrections reuse the factor and often save the next one. */
  corrections: 2,
  /** Below this step length the second-order term is too large to trust, and would jam the method. */
  correctable: 0.4,
  /** A working slack may still be off by this share of itself. */
  shortfall: 0.2,
  /** A polytope that takes more steps than this may be empty, so its multipliers are handed back. */
  usualSteps: 4,
  mostSteps: 150,
  /** From so many groups on, the first steps are taken whole, which saves a quarter of them. */
  leap: { groups: 10, steps: 30, floor: 0.1, product: 0.5 },
  /** How far a fresh start moves from the best point toward the known interior. */
  inward: 0.01,
};
/** In the space of the cuts. */
export const WIDE = {
  usualSteps: 10,
  mostSteps: 80,
  /**
   * Under a weak proximal term nearly all variables are on a side, and Newton's method has a linear
   * program's kinks to cross. After this many steps ρ is raised by this factor, up to so many times.
   */
  stiffen: { after: 20, factor: 30, tries: 3 },
  /**
   * The share of its way to a bound that a variable may go. It gets as good as there in a few
   * serious steps, and is never asked on the bound, where oracles often have poles.
   */
  toBound: 0.99,
  /** New units cost a k²n product. Once this share of the k rows is new, that is a few passes each. */
  rescaleAfter: 0.1,
  /** With this many numbers in the rows, multipliers that cannot close the gap are seldom handed back. */
  handBack: { numbers: 5e4, every: 5 },
  /** Up to this many cuts, slack constraints stay. Else long steps break the same ones by turns. */
  slackCuts: 200,
};
/** A run stalls after this many calls with no sign of progress, for each dimension and besides. */
export const PATIENCE = { perDimension: 20, extra: 100 };

// The proximal weight ρ and the level row's weight.

/**
 * The first step promises this share of the value, and spans at most this share of the box. From a
 * value of 0 it is `blind` times the size of the point: a short step is mended sooner than a long one.
 */
export const FIRST = { fall: 0.13, box: 0.18, blind: 10, levelWeight: 4 };
/** A step that keeps this share of the promised fall is serious, and scales ρ and the level row so. */
export const SERIOUS = { share: 0.45, weight: 0.52, level: 2.6 };
/**
 * A step that gains nothing scales them so. At a sharp kink shorter steps are no better, so the
 * rise of ρ is halved after `patience` such steps, and goes on to fade as a harmonic series does.
 */
export const NULL = { rise: 0.4, patience: 6, level: 0.5 };
/** An infeasible point says nothing against the objective's model, and counts as this much of one. */
export const REJECTION = 1 / 3;
/** ρ rises further where the new cut passes this many falls below the best point: that is curvature. */
export const OVERSHOOT = { from: 2, power: 0.1 };
/** The most that one step of the opening scales ρ, down and up. Steps down grow ever bolder. */
export const OPENING = { down: 0.3, up: 1e4, power: 0.8 };
/**
 * Beyond `least` and `most` ρ has no effect, or has too much, and is not moved further that way. An
 * anchor in the polytope gives at most 1, and a little more at an inexact center.
 */
export const TENSION = { least: 0.04, most: 0.5, outside: 2 };
/**
 * The level row's extra weight is at most this multiple of the dimension, but at least so much for
 * each further group. With less, a sum of many groups can creep to its optimum in three times the calls.
 */
export const LEVEL_WEIGHT = { most: 5, perGroup: 2 };
/** After a null step the anchor goes this share of the way to the least point along that step. */
export const DRIFT = 0.2;
/**
 * A proof needs cuts from all around the best point, that pass below it by less than the allowed
 * gap. So ρ is scaled by `weight` until the depth is this share of that gap, or its drag is nothing.
 *
 * Until there are more cuts than variables, a proof rests on the bounds or on cuts that differ in
 * few variables, and those are found close by. So until then it is tried for a few calls only, or
 * a loose tolerance would cost more than a tight one. After that the `least` share applies.
 */
export const LET_OUT = {
  depth: 0.5,
  least: 0.003,
  weight: 0.4,
  drag: 1e-4,
  trial: 4,
  cutsPerVariable: 1.5,
};
/** With no model: the first length, if no violation suggests one, and its growth after a short step. */
export const STRIDE = { first: 0.006, growth: 1.5 };

// The variables' units in the proximal term.

/** The means of steepness and travel begin with this many 1s in them. */
export const PRIOR = 7;
/** Steepness and travel are only hints, so each counts by a small power, and from a floor. */
export const STEEPNESS = { power: 0.45, floor: 0.05 };
export const TRAVEL = { power: 0.16, floor: 0.1 };
/**
 * The box's widths are corrected for a power above this, by this many standard errors. However well
 * few entries fit a line, their logarithms are taken to scatter by this much.
 */
export const WIDTH_FIT = { power: 0.25, errors: 2, scatter: 0.5 };

// The safeguard of plain steps.

/**
 * The volume is checked after this many calls for each variable, and a few more. Progress lags if F
 * has risen by less than `leastRise` for each call; volumetric steps give several times that.
 */
export const VOLUME_CHECK = { perVariable: 6, extra: 30, leastRise: 0.05 };
/** Up to this many variables, a search with no model takes plain steps from the start. */
export const MOST_PLAIN = 300;

// The search for a proof.

export const CLOSING = {
  /** The programs are this share of the evaluations so far apart: more where each costs more steps. */
  spacing: { share: 0.04, large: { from: 300, share: 0.1 } },
  /**
   * They range this many times as far as the search has gone. A slope that cancels there cancels
   * everywhere. Generous bounds would cost iterations and digits, and the search box proves nothing.
   */
  range: 1e3,
  /** A program is given up once its excess is this share of what its bound falls short by. */
  hopeless: 0.3,
  /** One that closes the gap goes on for this many iterations, each of which cancels more slope. */
  polish: 8,
};

/** The proof at a smooth minimum. */
export const SMOOTH = {
  /** It is taken for smooth after so many steps in a row that miss a parabola by this share of its bend. */
  parabolas: 4,
  uneven: 0.02,
  /** The best point's slope may promise this many gaps over one step. More takes a constraint. */
  slope: 30,
  /** Bounds this many steps apart are as good as none: values cannot lead to a slope so small. */
  far: 1e8,
  /** With far fewer cuts than such variables, the centering gets this share of a stencil's calls. */
  wait: 0.05,
  /** Otherwise it gets them all, and so many more. */
  extra: 30,
  /** The share of the gap that the stencil's cuts may use up. */
  gapShare: 0.2,
  /** The most Newton steps toward the last point. */
  tries: 8,
  /** The most numbers in its cuts. */
  numbers: 3e7,
};

// Memory.

/** The default of `maxCuts`, where there is one: as many as make this many numbers, within limits. */
export const CUT_CAP = { numbers: 4e6, least: 50, most: 200, perGroup: 3 };
/** Groups are merged if the dense cuts of one call hold more numbers than this. */
export const MOST_IN_A_CALL = 1e7;

/**
 * Where a small estimate lacks evidence, ρ falls by `weight`. A variable whose unit step does less than
 * the share `weak` of what the one at this `quantile` does gets a unit that does as much.
 */
export const FURTHER = { weight: 100, weak: 0.1, quantile: 0.9 };
