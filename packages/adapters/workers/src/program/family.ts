// Finds the processes that have left a program's group, as `timeout` and `mpirun` do.
import { readdirSync, readFileSync } from "node:fs";

export interface Process {
  pid: number;
  parent: number;
  session: number;
  /** With the time of its start, which tells it from a later process with the same number. */
  identity: string;
}

/** The processes that Linux lists. Elsewhere there are none, and only the group is reached. */
export function listProcesses(): Process[] {
  if (process.platform !== "linux") return [];
  const names = ifReadable(() => readdirSync("/proc")).filter((name) => /^\d+$/.test(name));
  return names.flatMap((name) =>
    ifReadable(() => {
      const text = readFileSync(`/proc/${name}/stat`, "latin1");
      const fields = text.slice(text.lastIndexOf(") ") + 2).split(" ");
      const [pid, parent, session] = [name, fields[1], fields[3]].map(Number);
      return [{ pid, parent, session, identity: `${pid} ${fields[19]}` }];
    }),
  );
}

/** A process may have just ended, and this one may have no file descriptor left. */
function ifReadable<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

/**
 * Signals, once each, the group and the session of `leader`, those in `known`, and all their
 * descendants. It adds them to `known`, as one whose parent ends can no longer be traced.
 */
export function signalFamily(
  leader: number,
  signal: NodeJS.Signals,
  processes: Process[],
  known: Set<string>,
): void {
  // A Set's iterator goes on to the members that are added on the way.
  const family = new Set(processes.filter((it) => it.session === leader || known.has(it.identity)));
  for (const { pid, identity } of family) {
    known.add(identity);
    for (const other of processes) if (other.parent === pid) family.add(other);
  }
  const targets = [...family].map(({ pid }) => pid);
  // The list may lack the group's newest members, which the last signal must reach.
  if (signal === "SIGKILL" || targets.length === 0) {
    targets.push(process.platform === "win32" ? leader : -leader);
  }
  for (const target of targets) {
    try {
      process.kill(target, signal);
    } catch {
      // It has ended already.
    }
  }
}
