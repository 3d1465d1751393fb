// A module for the command: Σ w|x − c| + Σ |x[j] − x[j − 1]|, in $VC_BENCH_DIMENSION variables.
// sections/python.ts has the same arithmetic in Python.
import type { Problem } from "@vc/oracle";

const dimension = Number(process.env.VC_BENCH_DIMENSION);

export default {
  dimension,
  bounds: { lower: -5, upper: 5 },
  start: new Float64Array(dimension),
  objective(x) {
    const subgradient = new Float64Array(dimension);
    let value = 0;
    for (let j = 0; j < dimension; j++) {
      const [away, weight] = [x[j] - ((j * 37) % 101) / 50 + 1, 1 + (j % 7)];
      const step = j > 0 ? x[j] - x[j - 1] : 0;
      value += weight * Math.abs(away) + Math.abs(step);
      subgradient[j] = weight * Math.sign(away) + Math.sign(step);
      if (j > 0) subgradient[j - 1] -= Math.sign(step);
    }
    return { value, subgradient };
  },
} satisfies Problem;
