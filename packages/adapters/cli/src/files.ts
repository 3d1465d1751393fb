import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import type { ReadOptions } from "@vc/formats";
import { DEFAULT_MAX_BYTES, FormatError } from "@vc/formats/files";
import { reasonOf, SystemError } from "./failure.js";
import type { ReadFlags } from "./flags.js";

/** The options that every reader takes. */
export function readOptions(file: string, { relax, encoding, maxBytes }: ReadFlags): ReadOptions {
  return { fileName: file === "-" ? "standard input" : file, relax, encoding, maxBytes };
}

/** The bytes of a file or of standard input. Reading stops at the limit, even on an endless pipe. */
export async function readInput(file: string, flags: ReadFlags): Promise<Uint8Array> {
  const { fileName = file, maxBytes = DEFAULT_MAX_BYTES } = readOptions(file, flags);
  const checkSize = (size: number): void => {
    if (size > maxBytes) throw new Error(`it is larger than --max-bytes, ${maxBytes} bytes`);
  };
  try {
    if (file !== "-") checkSize(fs.statSync(file).size);
    const chunks: Buffer[] = [];
    let size = 0;
    const stream: AsyncIterable<Buffer> = file === "-" ? process.stdin : fs.createReadStream(file);
    for await (const chunk of stream) {
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw unreadable(fileName, error);
  }
}

export function unreadable(file: string, error: unknown): FormatError {
  const isFolder = (error as NodeJS.ErrnoException).code === "EISDIR";
  return new FormatError(
    file,
    undefined,
    `cannot be read: ${isFolder ? "it is a folder" : reasonOf(error)}`,
  );
}

/**
 * A file that is replaced whole or not at all, and keeps its mode and owner. The draft beside it is named for its process, so
 * that two writers never mix their bytes, and so that one left by a killed process can be told
 * from a user's own files and removed.
 */
export class AtomicFile {
  /** Past any link, which must stay a link. */
  readonly path: string;

  constructor(private readonly file: string) {
    const stats = this.attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
    if (stats && !stats.isFile()) throw new SystemError(`${file}: cannot be written: not a file`);
    this.path = this.attempt(() => pastLinks(file));
  }

  /** Fails now if a later write would be refused, and clears the drafts of dead processes. */
  prepare(): void {
    this.attempt(() => {
      const folder = dirname(this.path);
      fs.accessSync(folder, fs.constants.W_OK);
      for (const name of fs.readdirSync(folder)) {
        const pid = Number(/\.vc-(\d+)\.tmp$/.exec(name)?.[1]);
        if (name !== basename(this.draftOf(pid)) || !(pid > 0)) continue;
        if (pid === process.pid || !isRunning(pid)) fs.rmSync(join(folder, name), { force: true });
      }
    });
  }

  write(data: string | Uint8Array): void {
    fs.closeSync(this.replace((descriptor) => fs.writeFileSync(descriptor, data)));
  }

  /** Replaces the file by what `fill` writes. The caller closes the descriptor that is returned. */
  replace(fill: (descriptor: number) => void): number {
    const draft = this.draftOf(process.pid);
    return this.attempt(() => {
      const old = fs.statSync(this.path, { throwIfNoEntry: false });
      const descriptor = fs.openSync(draft, "wx", old?.mode);
      try {
        if (old) inherit(descriptor, old);
        fill(descriptor);
        fs.fsyncSync(descriptor);
        fs.renameSync(draft, this.path);
        flushFolder(dirname(this.path));
        return descriptor;
      } catch (error) {
        fs.closeSync(descriptor);
        fs.rmSync(draft, { force: true });
        throw error;
      }
    });
  }

  /** Whether the name still leads to this open file. */
  isOpenAs(descriptor: number): boolean {
    const named = this.attempt(() => fs.statSync(this.path, { throwIfNoEntry: false }));
    return named?.ino === fs.fstatSync(descriptor).ino;
  }

  private draftOf(pid: number): string {
    return `${this.path}.vc-${pid}.tmp`;
  }

  /** Puts the name of the file on a failure. */
  attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw new SystemError(`${this.file}: cannot be written: ${reasonOf(error)}`);
    }
  }
}

/** Only root can give a file away, and some file systems have no modes, so each may be refused. */
function inherit(descriptor: number, { mode, uid, gid }: fs.Stats): void {
  for (const change of [
    () => fs.fchownSync(descriptor, -1, gid),
    () => fs.fchownSync(descriptor, uid, -1),
    // The mode that `open` is given is masked by the umask.
    () => fs.fchmodSync(descriptor, mode),
  ]) {
    try {
      change();
    } catch {
      // The content matters more.
    }
  }
}

/** Where a write to this name lands, also if it is a link to a file that is yet to be made. */
function pastLinks(file: string): string {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) {
    return join(fs.realpathSync.native(dirname(file)), basename(file));
  }
  const target = fs.readlinkSync(file);
  // Not `join`, which would cancel a ".." against a folder that is itself a link.
  return pastLinks(isAbsolute(target) ? target : dirname(file) + sep + target);
}

/** A rename survives a power cut only once its folder is on disk too. */
function flushFolder(folder: string): void {
  try {
    const descriptor = fs.openSync(folder, "r");
    try {
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (error) {
    // Windows and some file systems cannot flush a folder.
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!["EACCES", "EBADF", "EINVAL", "EISDIR", "ENOTSUP", "EPERM"].includes(code)) throw error;
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
