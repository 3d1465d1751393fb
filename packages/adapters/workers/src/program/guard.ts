// No program outlives this process. Each leads a session and a group of its own, and is ended with
// all that it has started.
import { type ChildProcessByStdio, spawn } from "node:child_process";
import type { Socket } from "node:net";
import type { Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { listProcesses, type Process, signalFamily } from "./family.js";

/** Windows has no groups, and itself ends a process's children with it. */
export const HAS_GROUPS = process.platform !== "win32";

const WATCHER = fileURLToPath(new URL("./watcher.js", import.meta.url));

/** For each leader, the processes that have been seen to stem from it. */
const groups = new Map<number, Set<string>>();
/** Kept for one turn of the event loop, in which a thousand copies may be ended. */
let processes: Process[] | undefined;
let watcher: ChildProcessByStdio<Writable, null, null> | undefined;

export function signalGroup(pid: number, signal: NodeJS.Signals): void {
  if (!processes) setImmediate(() => (processes = undefined));
  processes ??= listProcesses();
  signalFamily(pid, signal, processes, groups.get(pid) ?? new Set());
}

export function guard(pid: number): void {
  if (groups.size === 0) process.on("exit", endAll);
  groups.set(pid, new Set());
  if (HAS_GROUPS) watcher ??= startWatcher();
  tellWatcher();
}

/** Ends what is left of a group whose leader has ended. Resolves once no helper is left for it. */
export async function release(pid: number): Promise<void> {
  if (HAS_GROUPS) signalGroup(pid, "SIGKILL");
  groups.delete(pid);
  if (groups.size > 0) return tellWatcher();
  process.off("exit", endAll);
  const last = watcher;
  watcher = undefined;
  last?.ref();
  if (last?.kill("SIGKILL")) await new Promise((resolve) => last.once("exit", resolve));
}

function tellWatcher(): void {
  watcher?.stdin.write(`${JSON.stringify([...groups.keys()])}\n`);
}

function endAll(): void {
  processes = undefined;
  for (const pid of groups.keys()) signalGroup(pid, "SIGKILL");
  watcher?.kill("SIGKILL");
}

/** Nothing, if no more processes can be started. The next program tries again. */
function startWatcher(): typeof watcher {
  const child = spawn(process.execPath, [WATCHER], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
    env: { ...process.env, NODE_OPTIONS: undefined },
  });
  child.on("error", () => {}).unref();
  if (child.pid === undefined) return undefined;
  (child.stdin as Socket).on("error", () => {}).unref();
  return child;
}
