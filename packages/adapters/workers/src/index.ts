export type { TermAnswer } from "./answer.js";
export type { TermModule } from "./module.js";
export { startThreads, type ThreadedTerms, type ThreadOptions } from "./pool.js";
export { ProgramError } from "./program/program-error.js";
export {
  connectProgram,
  type Program,
  type ProgramOptions,
  startProgram,
  type StreamOptions,
} from "./program/program.js";
export type { Demand } from "./sum.js";
export { type LoadOptions, loadTerms, type Terms } from "./terms.js";
export type { InputFile } from "./input-file.js";
export { type TracedModule, traceModule } from "./trace/trace.js";
