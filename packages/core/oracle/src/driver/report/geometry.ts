import { addScaled, dot } from "@vc/linalg/vectors";
import { outOfFrame, type Frame } from "../../domain/frame.js";
import { toFull, type Subspace } from "../../domain/subspace.js";
import type { Geometry, GeometryPlane } from "../../options.js";
import type { Shape } from "../method.js";

/** Carries a method's shape from its own variables to the user's. */
export function toGeometry(subspace: Subspace, center: Float64Array, shape: Shape): Geometry {
  const { free, basic, coupling, frame } = subspace;
  const [d, n] = [free.length, free.length + basic.length];
  const ellipsoid = new Float64Array(n * n);
  const linear = frame && { mixed: frame.mixed, rows: frame.rows, scales: frame.scales };
  for (let column = 0; column < d; column++) {
    const own = center.map((_, k) => shape.ellipsoid[k * d + column]);
    const axis = linear ? outOfFrame(linear, own) : own;
    free.forEach((j, k) => (ellipsoid[j * n + column] = axis[k]));
    basic.forEach((j, k) => (ellipsoid[j * n + column] = -dot(coupling[k], axis)));
  }
  const planes = shape.planes.map((own) => {
    const plane = frame ? unframed(frame, own) : own;
    const normal = new Float64Array(n);
    free.forEach((j, k) => (normal[j] = plane.normal[k]));
    return { ...plane, normal };
  });
  return { center: toFull(subspace, center).slice(), ellipsoid, planes };
}

function unframed({ mixed, rows, shifts, scales }: Frame, plane: GeometryPlane): GeometryPlane {
  const shares = Float64Array.from(mixed, (j) => plane.normal[j]);
  const normal = plane.normal.map((entry, j) => entry * scales[j]);
  for (const j of mixed) normal[j] = 0;
  rows.forEach((row, k) => addScaled(normal, shares[k], row));
  return { ...plane, normal, offset: plane.offset + dot(shares, shifts) };
}
