import { CORE_WASM } from "./generated/wasm.js";
import * as core from "./portable/core.js";

/** Which code runs the kernels. Both give the same results, bit for bit. */
export type Backend = "webassembly" | "javascript";

/** An entry of portable/, in both languages. */
export interface Library<Routines> {
  readonly javascript: Routines;
  /** The module, in base 64. */
  readonly wasm: string;
  /** Undefined until first needed; null where WebAssembly or its SIMD is missing or forbidden. */
  module?: WebAssembly.Module | null;
}

export const CORE: Library<typeof core> = { javascript: core, wasm: CORE_WASM };

/** A memory that never grows, so its views never detach. */
export interface Arena {
  readonly heap: Float64Array;
  /** Missing where the backend is JavaScript. */
  readonly memory?: WebAssembly.Memory;
  /** The routines of each library that has been used on it. */
  readonly linked: Map<Library<unknown>, unknown>;
}

const NUMBERS_PER_PAGE = 8192;

function decode(base64: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
}

function createMemory(size: number): WebAssembly.Memory {
  const pages = Math.ceil(size / NUMBERS_PER_PAGE);
  return new WebAssembly.Memory({ initial: pages, maximum: pages });
}

/** The library's routines on a memory, or nothing where the platform refuses them. */
function instantiate<T>(library: Library<T>, memory?: WebAssembly.Memory): T | undefined {
  if (library.module === null) return undefined;
  try {
    library.module ??= new WebAssembly.Module(decode(library.wasm));
    const env = { memory: memory ?? createMemory(1) };
    return { ...new WebAssembly.Instance(library.module, { env }).exports } as T;
  } catch {
    library.module = null;
    return undefined;
  }
}

/**
 * The backend in use: WebAssembly SIMD wherever the platform allows it.
 *
 * @example
 * ```ts
 * import { backend } from "@vc/linalg";
 *
 * console.log(backend()); // "webassembly", or "javascript"
 * ```
 */
export function backend(): Backend {
  // Some platforms compile a module, and refuse only its instance.
  if (CORE.module === undefined) instantiate(CORE);
  return CORE.module ? "webassembly" : "javascript";
}

/** An arena of at least `size` numbers, all zero. */
export function createArena(size: number, wanted: Backend): Arena {
  if (wanted === "webassembly" && backend() === wanted) {
    try {
      const memory = createMemory(size);
      return { heap: new Float64Array(memory.buffer), memory, linked: new Map() };
    } catch {
      // A WebAssembly memory reserves gigabytes of address space, which a plain array does not.
    }
  }
  return { heap: new Float64Array(size), linked: new Map() };
}

/** The routines of a library that address an arena. */
export function link<T>({ memory, linked }: Arena, library: Library<T>): T {
  if (!linked.has(library))
    linked.set(library, (memory && instantiate(library, memory)) ?? library.javascript);
  return linked.get(library) as T;
}
