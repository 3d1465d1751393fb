import type { VNode } from "vue";
import { Dot } from "../drawing/marks.js";
import { ellipsePath, linePath, place, polygonPath, SIDE } from "../drawing/paths.js";
import {
  between,
  type Box,
  chord,
  clip,
  cornersOf,
  type HalfPlane,
  opposite,
  sidesOf,
} from "../drawing/plane.js";
import type { Frame, Plane, View } from "./types.js";
import { polytopeOf } from "./zoom.js";

/** How far outside its side a label stands, and how short a side may be to get one. In SVG units. */
const LABEL_DISTANCE = 17;
const SHORTEST_LABELLED = 14;

const edge = (view: Box, plane: HalfPlane): string => linePath(view, chord(cornersOf(view), plane));

/** A plane's σ, beside the middle of its side of the polytope. */
function sigmaLabel(view: Box, plane: Plane, planes: Plane[]): VNode | undefined {
  const others = planes.filter((other) => other !== plane);
  const ends = chord(clip(view, others), plane).map((end) => place(view, end));
  if (ends.length < 2) return undefined;
  const [a, b] = ends;
  if (Math.hypot(a[0] - b[0], a[1] - b[1]) < SHORTEST_LABELLED) return undefined;
  const [x, y] = between(a, b, 0.5);
  const outward = sidesOf(view).map((side, j) => side * plane.normal[j]);
  const reach = LABEL_DISTANCE / Math.hypot(...outward);
  return (
    <text class="sigma" x={x + reach * outward[0]} y={y - 0.7 * reach * outward[1]}>
      {plane.sigma.toFixed(2)}
    </text>
  );
}

interface Props {
  label: string;
  bounds: Box;
  view: View;
  frame: Frame;
  before: Frame | undefined;
}

/** One method after one call, over the level sets. */
export function Scene({ label, bounds, view, frame, before }: Props): VNode {
  const { box, levels, forbidden } = view;
  const { planes, dropped, ellipse, line, last, best } = frame;
  const hasPolytope = planes.length > 0;
  // The polytope shows its own past in its planes. An ellipse needs the one before it.
  const former = hasPolytope && ellipse ? undefined : before?.ellipse;
  return (
    <svg class="scene" viewBox={`0 0 ${SIDE} ${SIDE}`} role="img" aria-label={label}>
      {levels.map((d) => (
        <path class="level" d={d} />
      ))}
      <path class="forbidden" d={forbidden} />
      <path class="box" d={polygonPath(box, cornersOf(bounds))} />
      {line && <path class="forbidden" d={edge(box, line)} />}
      {last?.cut && <path class="cut-off" d={polygonPath(box, clip(box, [opposite(last.cut)]))} />}
      {planes.map((plane) => (
        <path class="plane" d={edge(box, plane)} />
      ))}
      {hasPolytope && <path class="polytope" d={polygonPath(box, polytopeOf(frame, box))} />}
      {former && <path class="former" d={ellipsePath(box, former)} />}
      {ellipse && <path class="ellipse" d={ellipsePath(box, ellipse)} />}
      {dropped.map((plane) => (
        <path class="dropped" d={edge(box, plane)} />
      ))}
      {last?.cut && <path class="cut" d={edge(box, last.cut)} />}
      {best && <Dot view={box} at={best} kind="best-dot" radius={6} />}
      {last && <Dot view={box} at={last.point} kind="asked-dot" radius={3.5} />}
      {ellipse && <Dot view={box} at={ellipse.center} kind="center-dot" />}
      {planes.map((plane) => sigmaLabel(box, plane, planes))}
    </svg>
  );
}
