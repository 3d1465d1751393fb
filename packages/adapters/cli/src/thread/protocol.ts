import type { Warning } from "@vc/formats";
import type { Progress } from "@vc/lp";
import type { Failure } from "../failure.js";
import type { Kind, SolveFlags } from "../flags.js";
import type { OracleReport, Report } from "../report.js";

/** What a solve is given. */
export interface Job {
  file: string;
  kind: Kind;
  flags: SolveFlags;
  /** The file's content, unless it is a module or a program. */
  bytes?: Uint8Array;
  /** With `--checkpoint`: shared, and 1 once this run has lost its lock on the file. */
  lockLostFlag?: Int32Array;
  /** Shared, and 1 once the solve should stop: a busy thread reads no messages. */
  stopFlag: Int32Array;
}

/** Where an oracle run stands. */
export type Standing = Pick<
  OracleReport,
  "goal" | "calls" | "value" | "bound" | "gap" | "estimate" | "x"
>;

/** What a solve says. */
export type Message =
  | { type: "print"; stream: "stdout" | "stderr"; data: string | Uint8Array }
  | { type: "start"; summary: string; warnings: Warning[]; standing?: Standing }
  | { type: "warning"; text: string }
  | { type: "crash"; failure: Failure }
  | { type: "iteration"; progress: Progress }
  | { type: "standing"; standing: Standing }
  /** A later report replaces an earlier one. The last is printed. */
  | { type: "report"; report: Report };

/** The solve's side of the conversation. */
export interface Channel {
  send(message: Message): void;
  /** Brings `signal` up to date from inside a synchronous loop. */
  poll(): void;
  signal: AbortSignal;
}
