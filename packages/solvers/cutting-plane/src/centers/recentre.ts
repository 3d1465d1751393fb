import type { PrimalDual } from "@vc/barrier/internal";
import type { Multipliers, Search, Step } from "@vc/oracle/internal";
import { DECREMENT, DENSE } from "../constants.js";

/** Newton steps toward the weighted center, from the last iterate. False if rounding wins. */
export function* recentre(
  newton: PrimalDual,
  polytope: { firstFresh: number; multipliers(): Multipliers },
  search: Search,
): Step<boolean> {
  const { system } = newton;
  const hasManyGroups = search.bundle.groups >= DENSE.leap.groups;
  for (let step = 1; step <= DENSE.mostSteps; step++) {
    if (!newton.linearize()) return false;
    const { firstFresh } = polytope;
    polytope.firstFresh = system.rows;
    if (firstFresh < system.rows && !newton.admit(firstFresh)) return false;
    newton.aim(0);
    for (let k = 0; k < DENSE.corrections; k++) {
      const room = Math.min(1, newton.primalRoom, newton.dualRoom);
      if (room < DENSE.correctable) break;
      newton.aim(room);
    }
    const isBlocked = Math.min(newton.primalRoom, newton.dualRoom) < 1;
    if (isBlocked && hasManyGroups && step <= DENSE.leap.steps) newton.leap(DENSE.leap);
    else if (!newton.move(DENSE.stepShare)) return false;
    else if (DENSE.stepShare * newton.dualRoom >= 1 && isCentered(newton)) return true;
    // Many groups take more steps, with no emptiness to suspect.
    const isDue = hasManyGroups ? step % (2 * DENSE.usualSteps) === 0 : step > DENSE.usualSteps;
    if (isDue || search.expired()) yield polytope.multipliers();
  }
  return false;
}

function isCentered(newton: PrimalDual): boolean {
  const { slack, dual, target, shortfall, primalRoom } = newton;
  const primalLength = Math.min(1, DENSE.stepShare * primalRoom);
  // A step that was cut short leaves the rest of the proximal term's force unbalanced.
  let square = (1 - primalLength) ** 2 * newton.stretch();
  for (let i = 0; i < slack.length; i++) {
    if ((1 - primalLength) * Math.abs(shortfall[i]) > DENSE.shortfall * slack[i]) return false;
    const miss = slack[i] * dual[i] - target[i];
    square += (miss * miss) / target[i];
  }
  return square < DECREMENT;
}
