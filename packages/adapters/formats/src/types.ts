import type { Sparse } from "@vc/linalg";

/** A file's text, or its bytes, which may be gzipped. */
export type Source = string | Uint8Array | ArrayBuffer;

/** The options of every reader. */
export interface ReadOptions {
  /** Used in errors and warnings. Nothing is opened. */
  fileName?: string;
  /** The encoding of bytes, such as `"windows-1252"` or `"utf-16"`. UTF-8 by default. */
  encoding?: string;
  /** The largest size accepted, after decompression. 256 MiB by default, and at most 500 MiB. */
  maxBytes?: number;
  /** Treat integer variables as continuous. Without it they are refused. */
  relax?: boolean;
}

/** A place where readers differ, and the convention taken. */
export interface Warning {
  /** The first line concerned, from 1. */
  line?: number;
  /** A full sentence that starts with the file and the line. */
  message: string;
}

/** A model for `solve` of `@vc/lp`, with every part spelled out. ±Infinity: no limit. */
export interface ExplicitModel {
  sense: "minimize" | "maximize";
  cost: Float64Array;
  constant: number;
  bounds: { lower: Float64Array; upper: Float64Array };
  linear: { matrix: Sparse; lower: Float64Array; upper: Float64Array };
}

/** A linear program as read from a file. */
export interface ModelFile {
  model: ExplicitModel;
  /** The model's own name, or "". */
  name: string;
  objectiveName: string;
  variableNames: string[];
  rowNames: string[];
  /** The indices of the variables that the file declares integer and `relax` made continuous. */
  integers: number[];
  warnings: Warning[];
}
