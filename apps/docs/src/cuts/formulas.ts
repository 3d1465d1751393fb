import type { Box } from "../drawing/plane.js";
import { messageOf } from "../drawing/text.js";
import { compileFormula, type Formula } from "../expression/compile.js";
import { compileConstraints, type Constraints } from "../expression/constraints.js";
import { fail } from "../expression/notation.js";
import type { Mistake, Setup } from "./types.js";

/** Beyond these, rounding would show in the figures. The second is relative to the box's place. */
export const FARTHEST_SIDE = 1e9;
const NARROWEST_BOX = 1e-4;

export class FieldError extends Error implements Mistake {
  constructor(
    readonly field: Mistake["field"],
    message: string,
  ) {
    super(message);
  }
}

/** The typed problem, compiled. */
export interface Formulas extends Constraints {
  objective: Formula;
  box: Box;
}

export function readFormulas(setup: Setup): Formulas {
  return {
    objective: inField("objective", () => compileFormula(setup.objective)),
    ...inField("constraint", () => compileConstraints(setup.constraint)),
    box: inField("box", () => {
      const [left, right] = readInterval("x", setup.left, setup.right);
      const [bottom, top] = readInterval("y", setup.bottom, setup.top);
      return { lower: [left, bottom], upper: [right, top] };
    }),
  };
}

function inField<T>(field: Mistake["field"], read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new FieldError(field, messageOf(error));
  }
}

function readInterval(name: string, ...ends: string[]): number[] {
  const [from, to] = ends.map((text) =>
    text.trim() === "" ? NaN : Number(text.replace("−", "-")),
  );
  const size = Math.max(1, Math.abs(from), Math.abs(to));
  if (!(size <= FARTHEST_SIDE)) fail(`Give ${name} two numbers between −1e9 and 1e9.`);
  if (from >= to) fail(`${name} must go from a smaller number to a larger one.`);
  if (to - from < NARROWEST_BOX * size) fail(`The range of ${name} is too narrow to draw.`);
  return [from, to];
}
