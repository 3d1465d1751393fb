import {
  boundingBox,
  type Box,
  boxAround,
  boxOfEllipse,
  centerOf,
  chord,
  clip,
  type Point,
  sidesOf,
  times,
  wallsOf,
} from "../drawing/plane.js";
import type { Frame } from "./types.js";

/** The first window is this many times as wide as the box, for the labels of its sides. */
const OVERVIEW = 1.2;
/** A new window is this many times as wide as the set. */
const ROOM = 1.35;
/** The window stays until it is this many times as wide. Less moves it more often. */
const MOST_ROOM = 2.5;
/** Rounding would show in the level sets of a window that is a smaller share of the box. */
const NARROWEST = 2.5e-8;

function holds(outer: Box, inner: Box): boolean {
  return [0, 1].every((j) => outer.lower[j] <= inner.lower[j] && inner.upper[j] <= outer.upper[j]);
}

/** The corners of the part of a frame's polytope that lies in a box. */
export function polytopeOf({ planes, line }: Frame, box: Box): Point[] {
  const polygon = clip(box, planes);
  return line ? chord(polygon, line) : polygon;
}

/** What must be in view: the polytope or else the ellipse, and the points asked last and next. */
function outline(frame: Frame, box: Box): Point[] {
  const { planes, ellipse, last } = frame;
  if (!ellipse) return [];
  const set =
    planes.length > 0 ? polytopeOf(frame, box) : clip(box, wallsOf(boxOfEllipse(ellipse)));
  return [...set, ellipse.center, last?.point ?? ellipse.center];
}

/** A window of the box's shape for each frame, shared with the one before while that will do. */
export function chooseWindows(frames: Frame[], box: Box): Box[] {
  const sides = sidesOf(box);
  const shareOf = (part: Box): number => Math.max(...sidesOf(part).map((s, j) => s / sides[j]));
  const overview = boxAround(centerOf(box), times(OVERVIEW, sides));
  let window = overview;
  return frames.map((frame, call) => {
    const points = outline(frame, box);
    if (call === 0 || points.length === 0) return window;
    const set = boundingBox(points);
    const share = Math.max(NARROWEST, shareOf(set));
    if (holds(window, set) && shareOf(window) <= MOST_ROOM * share) return window;
    window = ROOM * share < 1 ? boxAround(centerOf(set), times(ROOM * share, sides)) : overview;
    return window;
  });
}
