import { RowSystem } from "@vc/barrier/internal";
import { unpack } from "@vc/linalg/vectors";
import type { GeometryPlane } from "@vc/oracle";
import type { Search, Shape } from "@vc/oracle/internal";

export type Row = Omit<GeometryPlane, "sigma">;

/** The box, the known rows and the cuts; each group's with the other groups held at their heights. */
export function shapeOf(
  { domain, bundle }: Search,
  z: Float64Array,
  heights: ArrayLike<number>,
): Shape {
  const held = Array.from({ length: bundle.groups }, (_, group) => heights[group] ?? 0);
  const headroom = held.reduce((room, height) => room - height, bundle.cutoff?.value ?? 0);
  const ceilings = held.map((height) => height + headroom);
  const { lower, upper } = domain.region.box;
  const unit = (j: number, sign: number): Float64Array => z.map((_, k) => (k === j ? sign : 0));
  const fixed: Omit<Row, "id">[] = [
    ...Array.from(lower, (at, j) => ({ kind: "bound" as const, normal: unit(j, -1), offset: -at })),
    ...Array.from(upper, (at, j) => ({ kind: "bound" as const, normal: unit(j, 1), offset: at })),
    ...domain.rows.map(({ slope, offset }) => ({ kind: "linear" as const, normal: slope, offset })),
  ];
  const cuts = bundle.cuts.map(({ id, kind: own, group, slope, offset }): Row => {
    const kind = own === "separation" ? "separation" : "objective";
    return { id, kind, normal: unpack(slope), offset: offset + (group < 0 ? 0 : ceilings[group]) };
  });
  return measureRows([...fixed.map((row, k) => ({ ...row, id: -1 - k })), ...cuts], z);
}

/** Each row's σ, and the ellipsoid of H. They are zero if z is not strictly inside. */
export function measureRows(rows: readonly Row[], z: Float64Array): Shape {
  const n = z.length;
  const system = new RowSystem({ columns: n, boxed: 0, denseRows: rows.length });
  const [point, weights, sigma] = [system.perColumn(), system.perRow(), system.perRow()];
  rows.forEach(({ normal, offset }, i) => system.setRow(i, normal, offset));
  point.set(z);
  system.slacksAt(point, weights);
  const inside = weights.every((slack) => slack > 0);
  weights.forEach((slack, i) => (weights[i] = slack ** -2));
  const sound = inside && system.factor(weights);
  if (sound) system.leverage(weights, sigma);
  const ellipsoid = sound ? system.ellipsoid() : new Float64Array(n * n);
  const planes = rows.map((row, i) => ({ ...row, sigma: sigma[i] }));
  system.release();
  return { ellipsoid, planes };
}
