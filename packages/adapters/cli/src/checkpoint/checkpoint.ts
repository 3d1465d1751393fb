import { closeSync, existsSync, openSync, readFileSync } from "node:fs";
import { FormatError } from "@vc/formats/files";
import { InputError, type Progress, type Snapshot } from "@vc/oracle";
import { reasonOf, SystemError } from "../failure.js";
import { AtomicFile } from "../files.js";
import { changedInput, type Input, type StoredInput } from "./inputs.js";
import { isSlotFile, type RawSnapshot, readSlotFile, SlotFile } from "./slot-file.js";

const DAMAGED = "it is damaged, or not a checkpoint";

/** Up to this many bytes of arrays, a checkpoint is plain JSON, which takes a few ms to write whole. */
const LARGEST_JSON = 2 ** 18;

type Content = (Snapshot & { inputs?: StoredInput[] }) | null | undefined;

/**
 * The file of `--checkpoint`: a snapshot with one more field, `inputs`, which release 0.1.0 did not
 * write. It is first written after the solver has accepted what it held.
 */
export class Checkpoint {
  /** What the file held, if it existed. The solver checks it. */
  readonly snapshot: Snapshot | undefined;
  private readonly target: AtomicFile;
  private slots: SlotFile | undefined;
  private stored: StoredInput[] | undefined;
  private present: Input[] = [];

  constructor(
    private readonly file: string,
    private readonly lockLostFlag: Int32Array,
  ) {
    this.target = new AtomicFile(file);
    if (!existsSync(file)) return;
    let content: Content;
    try {
      content = read(file);
    } catch (error) {
      throw this.refusal(error instanceof SyntaxError ? DAMAGED : reasonOf(error));
    }
    if (content === undefined) throw this.refusal(DAMAGED);
    this.stored = content?.inputs;
    if (this.stored !== undefined && !isInputList(this.stored)) throw this.refusal(DAMAGED);
    delete content?.inputs;
    this.snapshot = content as Snapshot;
  }

  /** Refuses a checkpoint that was made from other files, unless the user vouches for them. */
  compare(inputs: Input[], acceptsEdits = false): void {
    this.present = inputs;
    const changed = changedInput(this.stored ?? [], inputs);
    if (!changed) return;
    if (acceptsEdits) return void (this.stored = undefined);
    const isEdited = inputs.some(({ name }) => name === changed.name);
    const reason = isEdited
      ? `${changed.name} has changed since it was saved`
      : `it was made from ${changed.name}, which this run does not use`;
    throw this.refusal(reason, " If the problem is still the same, pass --accept-edits");
  }

  save(progress: Progress): void {
    if (Atomics.load(this.lockLostFlag, 0) === 1) {
      throw new SystemError(`${this.file}: its lock was removed, or another run has taken it over`);
    }
    // By now an oracle has written to its logs and counters, which are no inputs.
    this.stored ??= this.present
      .filter(({ isWritten }) => !isWritten?.())
      .map(({ name, digest }) => ({ name, digest }));
    const inputs = { inputs: this.stored };
    const raw = progress.snapshot({ brief: true, raw: true }) as RawSnapshot;
    const bytes = raw.state.arrays.reduce((sum, array) => sum + array.byteLength, 0);
    if (bytes > LARGEST_JSON) this.slots ??= new SlotFile(this.target);
    if (this.slots) this.slots.save({ ...raw, ...inputs });
    else
      this.target.write(
        `${JSON.stringify({ ...progress.snapshot({ brief: true }), ...inputs })}\n`,
      );
  }

  /** Returns once the last save is on disk. */
  close(): void {
    this.slots?.close();
  }

  /** Puts the file's name on the solver's complaint about the snapshot. */
  blame(error: unknown): unknown {
    if (!(error instanceof InputError && /^(options\.resume|snapshot)/.test(error.field)))
      return error;
    return this.refusal(error.message.slice(error.field.length + 2));
  }

  private refusal(reason: string, more = ""): FormatError {
    const advice = "The file is untouched; to start afresh, remove it or name another";
    const message = `cannot resume: ${reason}. ${advice}${more && "."}${more}`;
    return new FormatError(this.file, undefined, message);
  }
}

function read(file: string): Content {
  const descriptor = openSync(file, "r");
  try {
    if (isSlotFile(descriptor)) return readSlotFile(descriptor);
    return JSON.parse(readFileSync(descriptor, "utf8")) as Content;
  } finally {
    closeSync(descriptor);
  }
}

function isInputList(list: StoredInput[]): boolean {
  return (
    Array.isArray(list) &&
    list.every((input) => typeof input?.name === "string" && typeof input.digest === "string")
  );
}
