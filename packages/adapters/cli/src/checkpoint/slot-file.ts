// The file of a large checkpoint. A save writes only the arrays that are new or have changed, into
// slots that the last save does not use, then an index, and then a pointer to that index. So the
// last save stays whole until the next one is. Users' files have this layout:
//
//   byte 0           the line `MAGIC`
//   bytes 4096, 8192 the pointers of the even and the odd saves: JSON, padded with blanks
//   from byte 12288  slots, each with an array's little-endian bytes or with an index
//
// An index is the JSON of a raw snapshot, with a `StoredArray` in place of each of its arrays.
import * as fs from "node:fs";
import { crc32 } from "node:zlib";
import type { Snapshot } from "@vc/oracle";
import type { AtomicFile } from "../files.js";

const MAGIC = "vc-checkpoint 1\n";
const PAGE = 4096;
const FIRST_SLOT = 3 * PAGE;

type Numbers = Float64Array | Int32Array;

/** As `progress.snapshot({ raw: true })` gives it. */
export interface RawSnapshot extends Snapshot {
  state: { arrays: Numbers[]; fixed?: Set<Numbers> };
}

type Slot = [at: number, bytes: number, crc: number];
type StoredArray = [bytesPerEntry: number, ...Slot];

interface Pointer {
  save: number;
  index: Slot;
}

export class SlotFile {
  private descriptor: number | undefined;
  private saves = 0;
  private end = FIRST_SLOT;
  /** What the last save uses. */
  private used = new Map<ArrayBufferView, Slot>();
  /** The places of the unused slots, by their size. */
  private free = new Map<number, number[]>();
  private flushError: Error | null = null;

  constructor(private readonly target: AtomicFile) {}

  save(snapshot: RawSnapshot): void {
    const { descriptor } = this;
    if (descriptor === undefined || !this.target.isOpenAs(descriptor)) return this.begin(snapshot);
    this.target.attempt(() => {
      // The last save must be on disk before the one before it is overwritten. As a rule it is,
      // since its flush ran beside the call.
      this.flush(descriptor);
      this.write(descriptor, snapshot);
      fs.fdatasync(descriptor, (error) => (this.flushError ??= error));
    });
  }

  close(): void {
    const { descriptor } = this;
    if (descriptor === undefined) return;
    this.descriptor = undefined;
    this.target.attempt(() => {
      this.flush(descriptor);
      fs.closeSync(descriptor);
    });
  }

  private begin(snapshot: RawSnapshot): void {
    this.close();
    [this.end, this.used, this.free] = [
      FIRST_SLOT,
      new Map<Numbers, Slot>(),
      new Map<number, number[]>(),
    ];
    this.descriptor = this.target.replace((descriptor) => {
      writeAt(descriptor, Buffer.from(MAGIC), 0);
      this.write(descriptor, snapshot);
    });
  }

  private flush(descriptor: number): void {
    fs.fdatasyncSync(descriptor);
    if (this.flushError) throw this.flushError;
  }

  private write(descriptor: number, snapshot: RawSnapshot): void {
    const { arrays, fixed, ...rest } = snapshot.state;
    const used = new Map<ArrayBufferView, Slot>();
    const store = (data: Numbers | Buffer, isFixed = false): Slot => {
      let slot = this.used.get(data);
      // A fixed array is not even read, as that would take half as long as a step of the solver.
      const crc = slot && isFixed ? slot[2] : crc32(data);
      if (slot?.[2] !== crc) {
        slot = [this.allocate(data.byteLength), data.byteLength, crc];
        writeAt(descriptor, data, slot[0]);
      }
      used.set(data, slot);
      return slot;
    };
    const stored = arrays.map((array): StoredArray => [
      array.BYTES_PER_ELEMENT,
      ...store(array, fixed?.has(array)),
    ]);
    const text = JSON.stringify({ ...snapshot, state: { ...rest, arrays: stored } });
    const pointer: Pointer = { save: this.saves++, index: store(Buffer.from(text)) };
    const page = Buffer.from(JSON.stringify(pointer).padEnd(PAGE));
    writeAt(descriptor, page, PAGE * (1 + (pointer.save % 2)));

    for (const [data, slot] of this.used) {
      if (used.get(data) !== slot) this.freeSlots(slotSize(slot[1])).push(slot[0]);
    }
    this.used = used;
  }

  private allocate(bytes: number): number {
    const size = slotSize(bytes);
    return this.freeSlots(size).pop() ?? (this.end += size) - size;
  }

  private freeSlots(size: number): number[] {
    if (!this.free.has(size)) this.free.set(size, []);
    return this.free.get(size) as number[];
  }
}

/** Four sizes for each doubling, so that an array that grows can still reuse slots. */
function slotSize(bytes: number): number {
  const step = 2 ** Math.max(3, Math.floor(Math.log2(bytes)) - 2);
  return step * Math.ceil(bytes / step);
}

function writeAt(descriptor: number, data: NodeJS.ArrayBufferView, at: number): void {
  for (let done = 0; done < data.byteLength;) {
    done += fs.writeSync(descriptor, data, done, data.byteLength - done, at + done);
  }
}

export function isSlotFile(descriptor: number): boolean {
  return readAt(descriptor, 0, MAGIC.length).toString() === MAGIC;
}

/** The latest save that is whole, if there is one. A power cut may have torn the very last. */
export function readSlotFile(descriptor: number): RawSnapshot | undefined {
  const pointers = [1, 2].flatMap((page) =>
    ifWhole(() => JSON.parse(readAt(descriptor, page * PAGE, PAGE).toString()) as Pointer),
  );
  for (const { index } of pointers.sort((a, b) => b.save - a.save)) {
    const [snapshot] = ifWhole(() => readSave(descriptor, index));
    if (snapshot) return snapshot;
  }
  return undefined;
}

function readSave(descriptor: number, index: Slot): RawSnapshot {
  const read = ([at, bytes, crc]: Slot): Buffer => {
    const data = readAt(descriptor, at, bytes);
    if (crc32(data) !== crc) throw new RangeError("a slot does not match its checksum");
    return data;
  };
  const saved = JSON.parse(read(index).toString()) as Snapshot & {
    state: { arrays: StoredArray[] };
  };
  const arrays = saved.state.arrays.map(
    ([width, ...slot]) =>
      new (width === 8 ? Float64Array : Int32Array)(read(slot).buffer as ArrayBuffer),
  );
  return { ...saved, state: { ...saved.state, arrays } };
}

/** What `read` gives, or nothing if the bytes make no sense. A failure of the disk is passed on. */
function ifWhole<T>(read: () => T): T[] {
  try {
    return [read()];
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) throw error;
    return [];
  }
}

/** Bytes in a buffer of their own. Those past the file's end are 0. */
function readAt(descriptor: number, at: number, bytes: number): Buffer {
  const data = Buffer.alloc(bytes);
  fs.readSync(descriptor, data, 0, bytes, at);
  return data;
}
