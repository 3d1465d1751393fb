export { DEFAULT_MAX_BYTES, type Format, FormatError, formatOf } from "./files.js";
export { type Dialect, type JsonOptions, readJsonModel } from "./json/read.js";
export { readLp } from "./lp/read.js";
export { writeLp } from "./lp/write.js";
export { type MpsOptions, readMps } from "./mps/read.js";
export { writeMps } from "./mps/write.js";
export {
  type ConflictingLimit,
  type NamedResult,
  type NamedRow,
  type NamedVariable,
  nameResult,
} from "./name-result.js";
export type { NamedModel } from "./prepare.js";
export { type ModelOptions, readModel } from "./read-model.js";
export { readSdpa, type SdpaBlock, type SdpaFile } from "./sdpa.js";
export { deterministicEquivalent } from "./smps/equivalent.js";
export { readSmpsIndex } from "./smps/index-file.js";
export { readSmps } from "./smps/read.js";
export type * from "./smps/types.js";
export type * from "./types.js";
