export { FormatError } from "./format-error.js";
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
export { type Format, formatOf, type ModelOptions, readModel } from "./read-model.js";
export { readSdpa, type SdpaBlock, type SdpaFile } from "./sdpa.js";
export { deterministicEquivalent } from "./smps/equivalent.js";
export { readSmpsIndex } from "./smps/index-file.js";
export { readSmps } from "./smps/read.js";
export type * from "./smps/types.js";
export { DEFAULT_MAX_BYTES } from "./text/open.js";
export type * from "./types.js";
