export function dot(a, b) {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

/** `Array.from` with a function, which would take most of the time of the planted tests. */
function mapped(a, change) {
  const out = [];
  for (let j = 0; j < a.length; j++) out.push(change(a[j], j));
  return out;
}

export const minus = (a, b) => mapped(a, (entry, j) => entry - b[j]);
export const times = (k, a) => mapped(a, (entry) => k * entry);
export const plus = (a, b) => mapped(a, (entry, j) => entry + b[j]);

export const sixDigits = (number) => Number(number.toPrecision(6));
