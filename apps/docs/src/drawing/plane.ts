export type Point = [x: number, y: number];

/** The points with `normal · point ≤ offset`. */
export interface HalfPlane {
  normal: Point;
  offset: number;
}

export interface Box {
  lower: Point;
  upper: Point;
}

/** The points `center + matrix · u` with ‖u‖ ≤ 1. The matrix is row-major. */
export interface Ellipse {
  center: Point;
  matrix: number[];
}

export const toPoint = (vector: ArrayLike<number>): Point => [vector[0], vector[1]];

export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];

export const times = (factor: number, [x, y]: Point): Point => [factor * x, factor * y];

export const between = (a: Point, b: Point, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

export const opposite = ({ normal, offset }: HalfPlane): HalfPlane => ({
  normal: times(-1, normal),
  offset: -offset,
});

export const centerOf = ({ lower, upper }: Box): Point => between(lower, upper, 0.5);

export const sidesOf = ({ lower, upper }: Box): Point => [upper[0] - lower[0], upper[1] - lower[1]];

export function boxAround([x, y]: Point, [width, height]: Point): Box {
  return { lower: [x - width / 2, y - height / 2], upper: [x + width / 2, y + height / 2] };
}

export function boundingBox(points: Point[]): Box {
  const extreme = (pick: typeof Math.min): Point =>
    toPoint([0, 1].map((j) => pick(...points.map((point) => point[j]))));
  return { lower: extreme(Math.min), upper: extreme(Math.max) };
}

export function cornersOf({ lower, upper }: Box): Point[] {
  return [lower, [upper[0], lower[1]], upper, [lower[0], upper[1]]];
}

export function wallsOf({ lower, upper }: Box): HalfPlane[] {
  return [
    { normal: [-1, 0], offset: -lower[0] },
    { normal: [1, 0], offset: upper[0] },
    { normal: [0, -1], offset: -lower[1] },
    { normal: [0, 1], offset: upper[1] },
  ];
}

export function onEllipse({ center, matrix: [a, b, c, d] }: Ellipse, [u, v]: Point): Point {
  return [center[0] + a * u + b * v, center[1] + c * u + d * v];
}

export function boxOfEllipse({ center, matrix: [a, b, c, d] }: Ellipse): Box {
  return boxAround(center, [2 * Math.hypot(a, b), 2 * Math.hypot(c, d)]);
}

/** Above 0 where the point is outside the half-plane. */
export const excess = ({ normal, offset }: HalfPlane, point: Point): number =>
  dot(normal, point) - offset;

/** Where the side from corner k of a polygon to the next crosses the boundary: once or never. */
function crossing(polygon: Point[], k: number, plane: HalfPlane): Point[] {
  const [from, to] = [polygon[k], polygon[(k + 1) % polygon.length]];
  const [a, b] = [excess(plane, from), excess(plane, to)];
  return a <= 0 === b <= 0 ? [] : [between(from, to, a / (a - b))];
}

/** What the half-planes leave of a box, as a convex polygon. */
export function clip(box: Box, planes: HalfPlane[]): Point[] {
  return planes.reduce(
    (polygon, plane) =>
      polygon.flatMap((corner, k) => [
        ...(excess(plane, corner) <= 0 ? [corner] : []),
        ...crossing(polygon, k, plane),
      ]),
    cornersOf(box),
  );
}

/** The ends of a half-plane's boundary within a convex polygon, or none if it passes by. */
export function chord(polygon: Point[], plane: HalfPlane): Point[] {
  return polygon.flatMap((_, k) => crossing(polygon, k, plane));
}
