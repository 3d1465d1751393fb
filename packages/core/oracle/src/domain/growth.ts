// The rules for when the search box grows. `allowed` is the gap at which the run would be done.
import { excursion, type SearchRegion } from "./region.js";

/** Whether z is nearer to a side that is not the user's than to the anchor. */
export function isPressed(region: SearchRegion, z: Float64Array): boolean {
  return excursion(region, z) > 0.5;
}

/**
 * Whether the value has fallen as much since the last growth as before it. A set of minimizers that
 * runs off to infinity draws the search outward too, but with ever smaller gains.
 */
export function keepsGaining({ growth }: SearchRegion, value: number, allowed: number): boolean {
  return !growth || growth.value - value > Math.max(0.9 * growth.fall, allowed);
}

/** What the value has gained from the last growth of the box. */
export function lastGain({ growth }: SearchRegion, value: number): number {
  return growth ? Math.max(growth.fall, growth.value - value) : 0;
}

/** Whether a new best point is so near a side that the box should grow at once. */
export function bestIsAtSide(region: SearchRegion, z: Float64Array): boolean {
  return excursion(region, z) > 0.8;
}

/**
 * Before any point is feasible: whether the cuts have driven the search against a side. The center
 * of a cone is already within about 1/n of its base, so only far closer than that counts.
 */
export function cutsReachSide(region: SearchRegion, asked: Float64Array): boolean {
  return excursion(region, asked) > 1 - 1e-3 / asked.length;
}
