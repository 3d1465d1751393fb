import { computed, defineComponent, h, reactive, watch } from "vue";
import { CutsTab } from "./cuts/cuts-tab.js";
import { LpTab } from "./lp/lp-tab.js";
import { useLink } from "./use-link.js";
import "./styles/controls.css";
import "./styles/figures.css";
import "./styles/layout.css";

const TABS = [
  { name: "cuts", title: "Cutting planes", content: CutsTab },
  { name: "lp", title: "Linear programs", content: LpTab },
];

export const Playground = defineComponent(() => {
  const names = TABS.map(({ name }) => name);
  const shown = useLink({ tab: names[0] }, { tab: names });
  const current = computed(() => names.indexOf(shown.tab));
  // A tab starts its worker when first opened, and keeps its state from then on.
  const opened = reactive(new Set([0]));
  watch(current, (tab) => opened.add(tab));

  function open(tab: number): void {
    shown.tab = names[tab];
    document.getElementById(`tab-${tab}`)?.focus();
  }

  function moveByKey(event: KeyboardEvent): void {
    const targets: Record<string, number | undefined> = {
      ArrowLeft: current.value + TABS.length - 1,
      ArrowRight: current.value + 1,
      Home: 0,
      End: TABS.length - 1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    open(target % TABS.length);
  }

  return () => (
    <div class="playground">
      <div role="tablist" aria-label="Playground" onKeydown={moveByKey}>
        {TABS.map(({ title }, k) => (
          <button
            id={`tab-${k}`}
            role="tab"
            aria-selected={k === current.value}
            aria-controls={`tabpanel-${k}`}
            tabindex={k === current.value ? 0 : -1}
            onClick={() => open(k)}
          >
            {title}
          </button>
        ))}
      </div>
      {TABS.map(({ content }, k) => (
        <div
          id={`tabpanel-${k}`}
          role="tabpanel"
          aria-labelledby={`tab-${k}`}
          hidden={k !== current.value}
        >
          {opened.has(k) ? h(content) : undefined}
        </div>
      ))}
    </div>
  );
});
