import type { VNode } from "vue";
import { Alert, valueOf } from "../controls.js";
import { boundingBox, type Box, sidesOf } from "../drawing/plane.js";
import type { SIDES } from "./choices.js";
import { describeBeyond } from "./narrate.js";
import type { Beyond, Setup } from "./types.js";

const LABELS: typeof SIDES = { left: "Box: x from", right: "x to", bottom: "y from", top: "y to" };

export function BoxFields({ setup, message }: { setup: Setup; message?: string }): VNode {
  return (
    <div class="box-fields">
      <div class="sides">
        {(Object.keys(LABELS) as (keyof typeof SIDES)[]).map((side) => (
          <label class="field">
            <span>{LABELS[side]}</span>
            <input
              type="text"
              value={setup[side]}
              autocomplete="off"
              aria-invalid={message !== undefined}
              aria-describedby="box-error"
              onInput={(event) => (setup[side] = valueOf(event))}
            />
          </label>
        ))}
      </div>
      <Alert id="box-error" message={message} />
    </div>
  );
}

/** Says that the box decided the result, and offers one that holds the better point. */
export function BoxVerdict(props: { setup: Setup; box: Box; beyond: Beyond }): VNode {
  const { setup, box, beyond } = props;

  function widen(): void {
    const both = boundingBox([box.lower, box.upper, beyond.point]);
    // A power of ten, so that the new sides are round numbers.
    const units = sidesOf(both).map((side) => 10 ** Math.floor(Math.log10(side)));
    const round = (at: number, j: number, outward: number): string =>
      String(Number(((Math.round(at / units[j]) + outward) * units[j]).toPrecision(12)));
    [setup.left, setup.bottom] = both.lower.map((at, j) => round(at, j, -1));
    [setup.right, setup.top] = both.upper.map((at, j) => round(at, j, 1));
  }

  return (
    <div class="warning box-verdict" role="status">
      {describeBeyond(beyond)}
      <button onClick={widen}>Widen the box</button>
    </div>
  );
}
