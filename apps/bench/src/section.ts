import type { DataFolder } from "./data.js";
import type { Report } from "./report/types.js";

/** Time limits in seconds, each with its default and what it applies to. */
export const LIMITS = {
  solve: [60, "one solve by vc with default options"],
  slow: [2, "the paper's variants, on one problem"],
  peer: [10, "HiGHS and GLPK, on one LP"],
  tableau: [0.5, "YALPS and javascript-lp-solver, on one LP"],
  growth: [120, "one solve in thousands of variables, or of a named SDPLIB instance"],
  sdp: [4, "each other SDPLIB instance"],
} as const;

export type Limits = Record<keyof typeof LIMITS, number>;

export interface Context {
  data?: DataFolder;
  limits: Limits;
  /** Keeps the items that `--only` asks for. */
  pick: <T extends { name: string }>(items: T[]) => T[];
}

interface Described {
  title: string;
  /** Two or three sentences on what is measured, with the limits that apply. */
  method(limits: Limits): string;
}

export interface FreeSection extends Described {
  needsData?: false;
  run(context: Context): Report | Promise<Report>;
}

export interface DataSection extends Described {
  needsData: true;
  run(context: Required<Context>): Report | Promise<Report>;
}

export type Section = FreeSection | DataSection;
