import { InputError } from "@vc/linalg";
import type { Basis } from "../types.js";
import { DOWN, EITHER, FAR, STILL, type Tableau, UP } from "./tableau.js";

export const BASIC = "B".charCodeAt(0);
export const AT_LOWER = "L".charCodeAt(0);
export const AT_UPPER = "U".charCodeAt(0);
export const AT_ZERO = "F".charCodeAt(0);

/** The least pivot for a basis that is to be factored as it is, not repaired. */
export const ANY_PIVOT = 1e-300;

const decoder = new TextDecoder();

export function checkBasis(basis: unknown, field: string): asserts basis is Basis {
  InputError.checkKeys(field, basis, ["variables", "rows"]);
  for (const key of ["variables", "rows"] as const) {
    const letters = (basis as Basis)[key];
    if (typeof letters !== "string" || /[^BLUF]/.test(letters)) {
      throw InputError.expected(
        `${field}.${key}`,
        "a string of the letters B, L, U and F",
        letters,
      );
    }
  }
}

/** A basis from the letters of n variables and then of the rows. */
export function basisOf(letters: Uint8Array, n: number): Basis {
  return {
    variables: decoder.decode(letters.subarray(0, n)),
    rows: decoder.decode(letters.subarray(n)),
  };
}

/** The basis of a problem of m rows, from that of its relaxation to the given ones. */
export function withAllRows(basis: Basis, rows: Int32Array, m: number): Basis {
  const letters = new Uint8Array(m).fill(BASIC);
  rows.forEach((i, r) => (letters[i] = basis.rows.charCodeAt(r)));
  return { variables: basis.variables, rows: decoder.decode(letters) };
}

/** The other way. */
export function withSomeRows(basis: Basis, rows: Int32Array): Basis {
  return { variables: basis.variables, rows: Array.from(rows, (i) => basis.rows[i]).join("") };
}

/** A fixed variable gets the side that its dual presses on, which is right if it is set free later. */
export function readBasis({
  isBasic,
  moves,
  d,
  form,
}: Pick<Tableau, "isBasic" | "moves" | "d" | "form">): Basis {
  const letters = new Uint8Array(moves.length);
  for (let k = 0; k < moves.length; k++) {
    if (isBasic[k]) letters[k] = BASIC;
    else if (moves[k] === EITHER) letters[k] = AT_ZERO;
    else letters[k] = moves[k] === DOWN || (moves[k] === STILL && d[k] < 0) ? AT_UPPER : AT_LOWER;
  }
  return basisOf(letters, form.n);
}

/**
 * Starts from as much of a basis as fits. A row that it does not cover starts basic, and a variable
 * on the bound that its cost favors. Factoring repairs the rest.
 */
export function startFrom(
  tableau: Tableau,
  basis: Basis = { variables: "", rows: "" },
  smallestPivot?: number,
): void {
  const { isBasic, x } = tableau;
  const { n, m } = tableau.form;
  const { cost, lower, upper } = tableau.working;
  const { variables, rows } = basis;
  for (let k = 0; k < n + m; k++) {
    let letter: number;
    if (k >= n) letter = k - n < rows.length ? rows.charCodeAt(k - n) : BASIC;
    else if (k < variables.length) letter = variables.charCodeAt(k);
    else if (cost[k] > 0 && lower[k] > -FAR) letter = AT_LOWER;
    else letter = cost[k] < 0 && upper[k] < FAR ? AT_UPPER : AT_ZERO;
    isBasic[k] = letter === BASIC ? 1 : 0;
    if (letter === BASIC) x[k] = 0;
    else tableau.place(k, letter === AT_LOWER ? UP : letter === AT_UPPER ? DOWN : EITHER);
  }
  tableau.factor(smallestPivot);
}
