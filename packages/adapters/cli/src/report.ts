import type { NamedResult, NamedRow, NamedVariable, Warning } from "@vc/formats";
import type { Residuals, Status as LinearStatus } from "@vc/lp";
import type { AnyResult, NotConvexResult, ResultBase } from "@vc/oracle";
import type { Failure } from "./failure.js";
import type { SmpsReport } from "./smps/report.js";

interface ReportBase {
  status: LinearStatus | AnyResult["status"] | "error";
  value?: number;
  error?: Failure;
  verification?: { valid: boolean; reasons: string[] };
  warnings?: Warning[];
  elapsedMs?: number;
}

export interface Range {
  lower: number;
  upper: number;
}

export interface LinearReport extends ReportBase, Omit<NamedResult, "status"> {
  goal: "minimize" | "maximize";
  /** The method that ran. */
  method?: string;
  iterations: number;
  /** With `--ranging`: each cost, and the interval over which the basis stays optimal. */
  variables: (NamedVariable & { cost?: number; costRange?: Range })[];
  /** Likewise for the limit that binds, or else the nearer one. */
  rows: (NamedRow & { limit?: number; limitRange?: Range })[];
  residuals?: Residuals;
  /** The integer variables that were taken as continuous. */
  relaxed?: string[];
}

export interface OracleReport extends ReportBase, Partial<ResultBase>, Partial<SmpsReport> {
  conflict?: NotConvexResult["conflict"];
  ray?: Float64Array;
}

/** All that a solve has to say, as plain data. `--json` prints it as it is. */
export type Report = LinearReport | OracleReport;

export function isLinear(report: Report): report is LinearReport {
  return "iterations" in report;
}
