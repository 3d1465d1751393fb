import type { PrimalDual } from "@vc/barrier/internal";
import type { Multipliers, Step } from "@vc/oracle/internal";
import { DECREMENT, DENSE } from "../constants.js";

/** Newton steps toward the weighted center, from the last iterate. False if rounding wins. */
export function* recentre(
  newton: PrimalDual,
  polytope: { firstFresh: number; multipliers(): Multipliers },
): Step<boolean> {
  const { system } = newton;
  for (let step = 1; step <= DENSE.mostSteps; step++) {
    if (!newton.linearize()) return false;
    for (; polytope.firstFresh < system.rows; polytope.firstFresh++) {
      newton.admit(polytope.firstFresh - 2 * system.boxed);
    }
    newton.aim(0);
    for (let k = 0; k < DENSE.corrections; k++) {
      const room = Math.min(1, newton.primalRoom, newton.dualRoom);
      if (room < DENSE.correctable) break;
      newton.aim(room);
    }
    if (!newton.move(DENSE.stepShare)) return false;
    if (DENSE.stepShare * newton.dualRoom >= 1 && isCentered(newton)) return true;
    if (step > DENSE.usualSteps) yield polytope.multipliers();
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
