import { InputError } from "@vc/linalg";
import type { RunState } from "../driver/state.js";
import type { KnownData } from "../input/problem.js";
import type { Progress, Snapshot } from "../options.js";
import { withoutRows, withRows } from "./brief.js";
import { checksum, decode, encode, type Encoded } from "./codec.js";
import { fromStored, toStored } from "./convert.js";
import { fromVersion1, fromVersion2, withSteepness, withTestedVerdict } from "./migrate.js";
import type { StoredRun } from "./stored.js";

const FORMAT = "vc-snapshot";
const VERSION = 3;

export type SnapshotForm = Parameters<Progress["snapshot"]>[0];

export function save(
  solver: Snapshot["solver"],
  state: RunState,
  method: object,
  form?: SnapshotForm,
): Snapshot {
  const { goal, calls } = state;
  const header = { format: FORMAT, version: VERSION, solver, goal, calls } as const;
  const whole = toStored(state, method);
  const stored = encode(form?.brief ? withoutRows(whole) : whole, form?.raw);
  const content = { ...header, dimension: state.known.dimension, state: stored };
  return { ...content, checksum: checksum(content) };
}

export function isSnapshot(value: unknown): value is Snapshot {
  return (value as Snapshot | undefined)?.format === FORMAT;
}

/**
 * A fresh copy of the stored state. `solver` is the one that is to go on from it: another's
 * snapshot is refused, and a brief one takes its rows from `known`. With none, only cuts are read.
 */
export function load(
  snapshot: Snapshot,
  field: string,
  solver?: string,
  known?: KnownData,
): { state: RunState; method: object } {
  if (!isSnapshot(snapshot)) {
    throw InputError.expected(field, `a snapshot, whose format is "${FORMAT}"`, snapshot);
  }
  if (![1, 2, VERSION].includes(snapshot.version)) {
    const expected = `snapshot version 1 to ${VERSION} (a later one needs a later release)`;
    throw InputError.expected(field, expected, snapshot.version);
  }
  const { checksum: stated, ...content } = snapshot;
  // The command keeps a digest of its input files beside the snapshot's own keys.
  Reflect.deleteProperty(content, "inputs");
  if (checksum(content) !== stated) {
    throw new InputError(field, "the snapshot is damaged: its checksum does not match its content");
  }
  if (solver !== undefined && snapshot.solver !== solver) {
    throw InputError.expected(field, `a snapshot of the ${solver} solver`, snapshot.solver);
  }
  const decoded = decode(snapshot.state as Encoded) as StoredRun;
  const stored = withSteepness(snapshot.version < 3 ? fromVersion2(decoded) : decoded);
  const whole = solver === undefined ? stored : withRows(stored, known, field);
  let state = fromStored(whole);
  if (snapshot.version === 1) state = fromVersion1(state);
  if (snapshot.version < 3 && solver !== undefined) state = withTestedVerdict(state);
  return { state, method: stored.method };
}
