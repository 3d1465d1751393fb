import type { VNode } from "vue";
import { type Box, sidesOf } from "../drawing/plane.js";
import { show } from "../drawing/text.js";
import { narrate } from "./narrate.js";
import { Scene } from "./scene.js";
import type { Track, View } from "./types.js";

interface Props {
  title: string;
  /** The class that gives the method its colour. */
  tint: string;
  track: Track;
  box: Box;
  call: number;
  zoom: boolean;
  viewOf: (window: Box) => View;
}

/** One method's figure, with its numbers and what has just happened. */
export function MethodPanel({ title, tint, track, box, call: wanted, zoom, viewOf }: Props): VNode {
  const { frames, windows, status } = track;
  const call = Math.min(wanted, frames.length - 1);
  const { value, gap } = frames[call];
  const view = viewOf(windows[zoom ? call : 0]);
  const magnification = sidesOf(windows[0])[0] / sidesOf(view.box)[0];
  const story = narrate(track, call);
  return (
    <figure class={["panel", tint]}>
      <div class="heading">
        <strong>{title}</strong>
        {call === frames.length - 1 && <span class={["status", status]}>{status}</span>}
      </div>
      <div class="stage">
        <Scene
          label={`${title}. ${story}`}
          bounds={box}
          view={view}
          frame={frames[call]}
          before={frames[call - 1]}
        />
        {magnification > 1 && (
          <span class="zoom">×{Number(magnification.toPrecision(2)).toLocaleString("en")}</span>
        )}
      </div>
      <div class="numbers">
        <span>
          best value <b class="value">{value === undefined ? "none" : show(value)}</b>
        </span>
        <span>
          proven gap <b class="gap">{show(gap, 2)}</b>
        </span>
      </div>
      <figcaption>{story}</figcaption>
    </figure>
  );
}
