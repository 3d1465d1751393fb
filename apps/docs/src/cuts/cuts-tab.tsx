import { computed, defineComponent, onMounted, ref, shallowRef, type VNode, watch } from "vue";
import { Alert, Checkbox, Select, Slider, valueOf } from "../controls.js";
import { Legend } from "../drawing/marks.js";
import { useLink } from "../use-link.js";
import { useTask } from "../worker/use-task.js";
import { BoxFields, BoxVerdict } from "./box-fields.js";
import { METHODS, PRESETS, SIDES } from "./choices.js";
import { readFormulas } from "./formulas.js";
import { GapPlot } from "./gap-plot.js";
import { viewsOf } from "./level-sets.js";
import { MethodPanel } from "./method-panel.js";
import { narrate } from "./narrate.js";
import { SigmaBars } from "./sigma-bars.js";
import type { Comparison, Mistake, Setup } from "./types.js";
import { usePlayer } from "./use-player.js";

const MARKS = {
  "center-dot": "center, asked next",
  "asked-dot": "last point asked",
  "best-dot": "best point",
  cut: "cut added",
  dropped: "cut dropped",
  former: "previous ellipsoid",
};

/** Vaidya's method beside the ellipsoid method, call by call. */
export const CutsTab = defineComponent(() => {
  const [{ objective, constraint }] = PRESETS;
  const setup = useLink<Setup>(
    { objective, constraint, method: METHODS[0], ...SIDES },
    { method: METHODS },
  );
  const zoom = ref(true);
  const task = useTask("traceBoth");
  // The last good run stays in view while a formula is half typed.
  const run = shallowRef<Comparison>();
  const viewOf = computed(() => run.value && viewsOf(readFormulas(run.value.setup)));
  const mistake = computed(() => (task.output && "field" in task.output ? task.output : undefined));
  const lastCall = computed(() => {
    const tracks = run.value ? [run.value.cuttingPlane, run.value.ellipsoid] : [];
    return Math.max(0, ...tracks.map(({ frames }) => frames.length - 1));
  });
  const player = usePlayer(() => lastCall.value);

  onMounted(() => watch(setup, () => task.run({ ...setup }), { immediate: true }));
  watch(
    () => task.output,
    (output) => {
      if (output && !("field" in output)) run.value = output;
      player.seek(mistake.value ? player.call : 0);
    },
  );

  const messageFor = (field: Mistake["field"]): string | undefined =>
    mistake.value?.field === field ? mistake.value.message : undefined;

  function formula(field: "objective" | "constraint", label: string, placeholder: string): VNode {
    const message = messageFor(field);
    return (
      <div class={field}>
        <label class="field">
          <span>{label}</span>
          <input
            type="text"
            value={setup[field]}
            placeholder={placeholder}
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            aria-invalid={message !== undefined}
            aria-describedby={`${field}-error`}
            onInput={(event) => (setup[field] = valueOf(event))}
          />
        </label>
        <Alert id={`${field}-error`} message={message} />
      </div>
    );
  }

  const form = (): VNode => (
    <div class="form">
      <Select
        label="Example"
        options={PRESETS.map(({ name }) => name)}
        other="Your own"
        value={PRESETS.findIndex(
          (p) => p.objective === setup.objective && p.constraint === setup.constraint,
        )}
        set={(k) =>
          Object.assign(setup, SIDES, {
            objective: PRESETS[k].objective,
            constraint: PRESETS[k].constraint,
          })
        }
      />
      {formula("objective", "Minimize", "|x - 1| + 2y^2")}
      <Select
        label="Method"
        options={[...METHODS]}
        value={METHODS.indexOf(setup.method)}
        set={(k) => (setup.method = METHODS[k])}
      />
      {formula("constraint", "Subject to", "optional, such as 0 <= x <= 1, x^2 + y^2 <= 2")}
      <BoxFields setup={setup} message={messageFor("box")} />
    </div>
  );

  const transport = (): VNode => (
    <div class="toolbar transport">
      <button class="primary" onClick={player.toggle}>
        {player.playing ? "Pause" : "Play"}
      </button>
      <button onClick={() => player.seek(player.call - 1)}>Back</button>
      <button onClick={() => player.seek(player.call + 1)}>Step</button>
      <Checkbox label="Zoom in" value={zoom.value} set={(value) => (zoom.value = value)} />
      <Slider label="Call" value={player.call} most={lastCall.value} set={player.seek} />
    </div>
  );

  function figures(shown: Comparison): VNode {
    const { cuttingPlane, ellipsoid, box } = shown;
    const { method } = shown.setup;
    const shared = { box, call: player.call, zoom: zoom.value, viewOf: viewOf.value! };
    const call = Math.min(player.call, cuttingPlane.frames.length - 1);
    return (
      <div class={["figures", { stale: mistake.value ?? task.error }]}>
        <MethodPanel
          title={`Vaidya's method, ${method}`}
          tint="first"
          track={cuttingPlane}
          {...shared}
        />
        <MethodPanel title="Ellipsoid method" tint="second" track={ellipsoid} {...shared} />
        <Legend entries={MARKS} />
        <SigmaBars frame={cuttingPlane.frames[call]} call={call} method={method} />
        <GapPlot run={shown} call={player.call} lastCall={lastCall.value} />
        <div class="visually-hidden" aria-live={player.playing ? "off" : "polite"}>
          {narrate(cuttingPlane, call)}
        </div>
      </div>
    );
  }

  return () => (
    <div class="cuts" aria-busy={task.busy}>
      {form()}
      <Alert id="run-error" message={task.error} />
      {run.value?.notConvex && !mistake.value && (
        <div class="warning" role="status">
          As it is written, this problem is not convex. A cut may remove the minimum, so no gap or
          verdict below is a proof.
        </div>
      )}
      {run.value?.beyond && !mistake.value && (
        <BoxVerdict setup={setup} box={run.value.box} beyond={run.value.beyond} />
      )}
      {transport()}
      {run.value ? figures(run.value) : <div class="placeholder">Running both methods…</div>}
    </div>
  );
});
