import { InputError, type Vector } from "@vc/linalg";

/** One entry of the lower triangle of S(x) = S₀ + Σ xₖ Sₖ. */
export interface Entry {
  /** k, or `CONSTANT` for S₀. */
  variable: number;
  row: number;
  column: number;
  value: number;
}

export const CONSTANT = -1;

/** A block is worked on as a dense matrix, and one of this order takes seconds for each call. */
const LARGEST_BLOCK = 2000;

/** A diagonal block of S(x) that cannot be split further. */
export interface Block {
  size: number;
  entries: Entry[];
}

/** Splits a matrix into its connected blocks. Rows with no entry belong to none. */
export function splitIntoBlocks(entries: readonly Entry[], field: string): Block[] {
  const parents = new Map<number, number>();
  const rootOf = (index: number): number => {
    let root = index;
    for (let up = parents.get(root); up !== undefined; up = parents.get(root)) root = up;
    for (let at = index; at !== root;) {
      const up = parents.get(at) as number;
      parents.set(at, root);
      at = up;
    }
    return root;
  };
  for (const { row, column } of entries) {
    const [a, b] = [rootOf(row), rootOf(column)];
    if (a !== b) parents.set(Math.max(a, b), Math.min(a, b));
  }

  const blocks = new Map<number, Block>();
  const positions = new Map<number, number>();
  const positionIn = (block: Block, index: number): number => {
    const position = positions.get(index) ?? block.size++;
    positions.set(index, position);
    return position;
  };
  for (const { variable, row, column, value } of entries) {
    const root = rootOf(row);
    const block = blocks.get(root) ?? { size: 0, entries: [] };
    blocks.set(root, block);
    const [i, j] = [positionIn(block, row), positionIn(block, column)];
    block.entries.push({ variable, row: Math.max(i, j), column: Math.min(i, j), value });
    if (block.size > LARGEST_BLOCK) {
      throw new InputError(field, `expected connected blocks of at most ${LARGEST_BLOCK} rows`);
    }
  }
  return [...blocks.values()];
}

/** The block's numbers in one array, which is quick to digest. */
export function packed({ entries }: Block): Float64Array {
  const numbers = new Float64Array(4 * entries.length);
  entries.forEach(({ variable, row, column, value }, e) =>
    numbers.set([variable, row, column, value], 4 * e),
  );
  return numbers;
}

/** The block at x, by rows. */
export function assemble({ size, entries }: Block, x: Vector): Float64Array {
  const matrix = new Float64Array(size * size);
  for (const { variable, row, column, value } of entries) {
    matrix[row * size + column] += variable === CONSTANT ? value : value * x[variable];
  }
  for (let i = 1; i < size; i++) {
    for (let j = 0; j < i; j++) matrix[j * size + i] = matrix[i * size + j];
  }
  return matrix;
}

/** The value and gradient of the affine function x ↦ −vᵀS(x)v. */
export function negatedForm(
  { entries }: Block,
  v: Float64Array,
  x: Vector,
): { value: number; subgradient: Float64Array } {
  const subgradient = new Float64Array(x.length);
  let sum = 0;
  for (const { variable, row, column, value } of entries) {
    const part = (row === column ? -1 : -2) * value * v[row] * v[column];
    if (variable === CONSTANT) sum += part;
    else subgradient[variable] += part;
  }
  for (let k = 0; k < x.length; k++) sum += subgradient[k] * x[k];
  return { value: sum, subgradient };
}
