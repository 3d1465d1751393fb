// An oracle that holds all its data carries a digest of it as `version`, by which a solver knows
// whether an earlier run's cuts still hold. The digest is on the function and not on the problem,
// so that `{ ...problem, bounds }` keeps it and `{ ...problem, objective }` does not.

/** Numbers, text, typed arrays of 4 or 8 bytes an entry, and lists and records of these. */
type Data = unknown;

/** Gives the oracle a version that follows `data`, unless one of its `parts` has none. */
export function versioned<F extends object>(
  oracle: F,
  data: Data[],
  parts: readonly object[] = [],
): F {
  const versions = parts.map((part): unknown => Reflect.get(part, "version"));
  if (!versions.every((version) => String(version).startsWith("digest:"))) return oracle;
  return Object.assign(oracle, { version: `digest:${digestOf([data, versions])}` });
}

/** 64 bits that tell edits apart. They are no defence against someone who seeks a collision. */
function digestOf(data: Data): string {
  const number = new Float64Array(1);
  const halves = new Int32Array(number.buffer);
  /** Scenarios share most of their arrays, so each is read once, and then named by its place. */
  const seen = new Map<object, number>();
  const state = Int32Array.of(0x243f6a88, 0x13198a2e);
  const visit = (value: Data): void => {
    if (typeof value === "number") {
      number[0] = value;
      mix(state, halves);
    } else if (typeof value !== "object" || value === null) {
      visit(Int32Array.from(String(value), (letter) => letter.charCodeAt(0)));
    } else if (seen.has(value)) {
      visit(-1 - seen.get(value)!);
    } else if (ArrayBuffer.isView(value)) {
      seen.set(value, seen.size);
      visit(value.byteLength);
      mix(state, new Int32Array(value.buffer, value.byteOffset, value.byteLength / 4));
    } else {
      const entries = Object.values(value);
      visit(entries.length + 0.5);
      entries.forEach(visit);
    }
  };
  visit(data);
  return Array.from(state, (half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

/** The two lanes shift by different amounts, so that no later word can undo a change in both. */
function mix(state: Int32Array, words: Int32Array): void {
  let [a, b] = [state[0], state[1]];
  for (let k = 0; k < words.length; k++) {
    a = Math.imul(a ^ words[k], 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b ^ words[k], 0x85ebca77);
    b ^= b >>> 13;
  }
  [state[0], state[1]] = [a, b];
}
