import { onMounted, onUnmounted, reactive, watch } from "vue";

/** A longer text stays out of the address, as browsers refuse addresses of a few megabytes. */
const LONGEST_TEXT = 100_000;
/** A # with no = after it is the anchor of a heading. */
const HEADING = /#[^=]+$/;

/**
 * Reactive texts that are kept in the address, so that Back, a reload and a shared link bring them
 * back. They stand after the #, which no server is sent. A text with `choices` takes only those.
 * `onFollow` is called when the open page is sent to another link.
 */
export function useLink<State extends Record<keyof State, string>>(
  defaults: State,
  choices: { [Key in keyof State]?: readonly string[] },
  onFollow?: () => void,
): State {
  const keys = Object.keys(defaults) as (keyof State & string)[];
  const state = reactive({ ...defaults }) as State;
  const fields = (): URLSearchParams =>
    new URLSearchParams(HEADING.test(location.hash) ? "" : location.hash.slice(1));

  function read(): void {
    const given = fields();
    for (const key of keys) {
      const text = given.get(key);
      const valid = text !== null && (choices[key]?.includes(text) ?? true);
      Object.assign(state, { [key]: valid ? text : defaults[key] });
    }
  }

  function write(): void {
    const given = fields();
    for (const key of keys) {
      if (state[key] === defaults[key] || state[key].length > LONGEST_TEXT) given.delete(key);
      else given.set(key, state[key]);
    }
    const address = new URL(location.href);
    address.hash = given.toString();
    history.replaceState(history.state, "", address);
  }

  function follow({ newURL }: HashChangeEvent): void {
    if (HEADING.test(newURL)) return write();
    read();
    onFollow?.();
  }

  onMounted(() => {
    read();
    watch(state, write);
    addEventListener("hashchange", follow);
  });
  onUnmounted(() => removeEventListener("hashchange", follow));
  return state;
}
