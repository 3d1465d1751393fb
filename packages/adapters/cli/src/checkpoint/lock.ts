import fs from "node:fs";
import { messageOf, reasonOf, UsageError } from "../failure.js";
import { AtomicFile } from "../files.js";

export interface Lock {
  /** Shared with the solving thread, and 1 once the lock is no longer this run's. */
  lostFlag: Int32Array;
  release: () => Promise<void>;
}

/** A holder touches its lock every second. It is taken for dead after this long without a touch. */
const STALE_MS = 3000;
/** Long enough to outlast a dead run's lock, whose first touch is dated up to a second ahead. */
const RETRIES = { retries: 45, factor: 1, minTimeout: 100 };

/** Earlier releases left a file as their lock, where this one makes a folder. */
const rmdir = (path: string, done: fs.NoParamCallback): void =>
  fs.rm(path, { recursive: true }, done);

/** Keeps other runs off a checkpoint, through a folder beside it. A dead run's lock is taken over. */
export async function lockCheckpoint(file: string): Promise<Lock> {
  if (file === "") throw new UsageError("--checkpoint expected the name of a file");
  const { lock } = await import("proper-lockfile");
  // The library would make a save past the limit on a file's size fatal, and lose the result.
  process.on("SIGXFSZ", () => {});
  const lostFlag = new Int32Array(new SharedArrayBuffer(4));
  try {
    const target = new AtomicFile(file);
    target.prepare();
    const unlock = await lock(target.path, {
      lockfilePath: `${target.path}.vc-lock`,
      realpath: false,
      stale: STALE_MS,
      update: 1000,
      retries: RETRIES,
      fs: { ...fs, rmdir },
      onCompromised: () => Atomics.store(lostFlag, 0, 1),
    }).catch((cause: NodeJS.ErrnoException) => {
      const reason =
        cause.code === "ELOCKED"
          ? "another run is using it; name another file, or wait"
          : `cannot be written: ${reasonOf(cause)}`;
      throw new Error(`${file}: ${reason}`, { cause });
    });
    // A lock that was lost is another run's to release.
    return { lostFlag, release: () => unlock().catch(() => {}) };
  } catch (error) {
    throw new UsageError(`--checkpoint ${messageOf(error)}`);
  }
}
