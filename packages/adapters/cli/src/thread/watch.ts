import type { AsyncProblem, Goal, Progress } from "@vc/oracle";
import type { Channel } from "./protocol.js";

/** Calls that improve nothing are reported this often, so that a cheap oracle is not slowed. */
const REPORT_EVERY_MS = 20;
/** Up to this many calls, the saving would not be felt. */
const ALWAYS_REPORTED_CALLS = 2000;

/**
 * Keeps the main thread told of the best point, which it prints if an oracle never returns.
 * Solve `problem`, and pass each progress to `note`.
 */
export function watch(
  original: AsyncProblem,
  goal: Goal,
  isResumed: boolean,
  channel: Channel,
): { problem: AsyncProblem; note: (progress: Progress) => void } {
  let asked: Float64Array | undefined;
  let best: { value?: number; x?: Float64Array } | undefined = isResumed ? undefined : {};
  let sentAt = -Infinity;

  const objective = typeof original.objective === "function" && original.objective.bind(original);
  const problem = objective
    ? withFields(original, {
        objective: Object.assign(
          (x: Float64Array) => {
            asked = x.slice();
            return objective(x);
          },
          Reflect.get(original, "objective"),
        ),
      })
    : original;

  const note = ({ calls, value, bound, gap, estimate, elapsedMs }: Progress): void => {
    const improved = !best || value !== best.value;
    // Just after a resume there is no telling whether the value is the old point's or the new one's.
    if (improved) best = { value, x: best && asked };
    if (!improved && calls > ALWAYS_REPORTED_CALLS && elapsedMs - sentAt < REPORT_EVERY_MS) return;
    sentAt = elapsedMs;
    const standing = { goal, calls, value, bound, gap, estimate, x: best?.x };
    channel.send({ type: "standing", standing });
  };
  return { problem, note };
}

/** A problem with some fields replaced. A plain copy would lose those that a class provides. */
export function withFields(problem: AsyncProblem, fields: Partial<AsyncProblem>): AsyncProblem {
  return new Proxy(
    { ...problem, ...fields },
    {
      get(_, key): unknown {
        const owner = Object.hasOwn(fields, key) ? fields : problem;
        const field: unknown = Reflect.get(owner, key);
        // An oracle's own `version` stays with it.
        return typeof field === "function" ? Object.assign(field.bind(owner), field) : field;
      },
    },
  );
}
