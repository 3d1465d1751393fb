import { defineComponent, onMounted, ref, shallowRef, type VNode } from "vue";
import { Alert, Checkbox, Select, valueOf } from "../controls.js";
import { count } from "../drawing/text.js";
import { useLink } from "../use-link.js";
import { useTask } from "../worker/use-task.js";
import { Answer } from "./answer.js";
import { EXAMPLES, METHODS } from "./examples.js";
import { PathFigure } from "./path-figure.js";
import type { Job } from "./solve.js";

/** A linear program from pasted text or a file, solved by name. */
export const LpTab = defineComponent(() => {
  const [{ text: model }] = EXAMPLES;
  const typed = useLink<{ model: string; lpMethod: Job["method"]; relax: "no" | "yes" }>(
    { model, lpMethod: METHODS[0], relax: "no" },
    { lpMethod: METHODS, relax: ["no", "yes"] },
    () => solveFrom(),
  );
  /** It is solved in place of the text, and does not overwrite it. */
  const file = shallowRef<File>();
  const idle = ref("");
  const picker = ref<HTMLInputElement>();
  const task = useTask("solveFile");

  function clear(reason: string): void {
    task.reset();
    idle.value = reason;
  }

  function solve(changes: Partial<typeof typed> = {}): void {
    const { model, lpMethod: method, relax } = Object.assign(typed, changes);
    clear("");
    task.run({ source: file.value ?? model, method, relax: relax === "yes" });
  }

  /** With no file, it goes back to the text. */
  function solveFrom(source?: File, changes?: Partial<typeof typed>): void {
    file.value = source;
    solve(changes);
  }

  function edit(event: Event): void {
    typed.model = valueOf(event);
    clear("Press Solve, or Ctrl+Enter in the model.");
  }

  function solveOnCtrlEnter({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key === "Enter" && (ctrlKey || metaKey)) solve();
  }

  function pick(event: Event): void {
    const input = event.target as HTMLInputElement;
    if (input.files?.length) solveFrom(input.files[0]);
    // Otherwise the same file, once edited, could not be picked again.
    input.value = "";
  }

  function acceptFiles(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const [dropped] = event.dataTransfer.files;
    if (event.type === "drop" && dropped) solveFrom(dropped);
  }

  const source = (): VNode =>
    !file.value ? (
      <label class="field">
        <span>Model in LP or MPS format: type, paste or drop a file</span>
        <textarea
          rows={10}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          value={typed.model}
          aria-invalid={task.error !== undefined}
          aria-describedby="model-error"
          onInput={edit}
          onKeydown={solveOnCtrlEnter}
        />
      </label>
    ) : (
      <div class="file">
        <strong>{file.value.name}</strong>
        <span class="note">{count(file.value.size, "byte")}</span>
        <button onClick={() => solveFrom()}>Back to the text</button>
      </div>
    );

  const editor = (): VNode => (
    <div class="editor">
      <div class="choices">
        <Select
          label="Example"
          options={EXAMPLES.map(({ name }) => name)}
          other="Your own"
          value={EXAMPLES.findIndex(({ text }) => !file.value && text === typed.model)}
          set={(k) => solveFrom(undefined, { model: EXAMPLES[k].text })}
        />
        <Select
          label="Method"
          options={[...METHODS]}
          value={METHODS.indexOf(typed.lpMethod)}
          set={(k) => solve({ lpMethod: METHODS[k] })}
        />
      </div>
      {source()}
      <Alert id="model-error" message={task.error} />
      <div class="toolbar">
        <button class="primary" onClick={() => solve()}>
          Solve
        </button>
        <button aria-disabled={!task.busy} onClick={() => task.busy && clear("Stopped.")}>
          Stop
        </button>
        <button onClick={() => picker.value?.click()}>Open a file</button>
        <input ref={picker} type="file" hidden onChange={pick} />
        <Checkbox
          label="Relax integers"
          value={typed.relax === "yes"}
          set={(relax) => solve({ relax: relax ? "yes" : "no" })}
        />
      </div>
    </div>
  );

  onMounted(solve);

  return () => {
    const { output, busy, progress } = task;
    const region = output?.region;
    return (
      <div class="lp" aria-busy={busy} onDragover={acceptFiles} onDrop={acceptFiles}>
        {editor()}
        {output ? (
          <Answer solved={output} />
        ) : (
          <div class="placeholder">
            {busy ? (progress ?? "Reading the model…") : idle.value || "The model was not solved."}
          </div>
        )}
        {typeof region === "string" ? (
          <div class="note">{region}</div>
        ) : (
          region && <PathFigure region={region} />
        )}
      </div>
    );
  };
});
