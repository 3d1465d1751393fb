import type { AsyncProblem } from "@vc/oracle";

const FIELDS = [
  "dimension",
  "bounds",
  "linear",
  "start",
  "quasiconvex",
  "version",
  "hints",
  "separate",
  "constraints",
  "onStart",
];

/**
 * A term module's problem as a plain object, with the fields that an instance of a class inherits.
 * The module's own `version` becomes the problem's, so that a snapshot is held to it.
 */
export function shapeOf(problem: AsyncProblem, version: string | undefined): AsyncProblem {
  const shape = { ...problem };
  for (const key of FIELDS) {
    const field: unknown = Reflect.get(problem, key);
    if (field === undefined) continue;
    Reflect.set(shape, key, typeof field === "function" ? field.bind(problem) : field);
  }
  if (version === undefined || version === shape.version) return shape;
  return {
    ...shape,
    version: shape.version === undefined ? version : `${shape.version} ${version}`,
  };
}
