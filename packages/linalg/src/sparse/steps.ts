/** Called now and then during long work, which it may end by throwing. */
export type Poll = () => void;

/** About how many operations pass between polls. */
export const POLL_EVERY = 1e5;

/** Long work that pauses now and then to tell its progress, and goes on only if it is asked to. */
export type Steps<Progress, Result> = Generator<Progress, Result, void>;

/** Takes all the steps, or gives undefined after one whose progress is not acceptable. */
export function finish<Progress, Result>(
  steps: Steps<Progress, Result>,
  accepts: (progress: Progress) => boolean = () => true,
): Result | undefined {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (!accepts(step.value)) return undefined;
  }
}
