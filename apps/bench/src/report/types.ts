/** `null` or NaN is a value that does not exist, such as the calls to a target that was not reached. */
export type Cell = string | number | null;

export interface Table {
  title?: string;
  /** The appendix shows it. The others are only printed, and kept in the JSON file. */
  published?: true;
  /** Each row maps the column headings to its cells. */
  rows: Record<string, Cell>[];
}

/** A summary of a section, with the target that it is held to, if any. */
export interface Figure {
  what: string;
  measured: string;
  target?: string;
  met?: boolean;
}

export interface Series {
  name: string;
  points: [number, number][];
  /** A line that holds each value until the next. */
  shape?: "steps";
}

/** An axis is logarithmic and fits its data, unless this says otherwise. */
export interface Scale {
  linear?: boolean;
  range?: [number, number];
}

export interface Plot {
  file: string;
  title: string;
  xLabel: string;
  yLabel: string;
  x?: Scale;
  y?: Scale;
  series: Series[];
}

export interface Report {
  figures: Figure[];
  tables: Table[];
  plots?: Plot[];
}

/** A report with all that is needed to repeat it. */
export interface Measurement extends Report {
  title: string;
  method: string;
  command: string;
  machine: string;
  seconds: number;
  /** The section threw, and its one figure holds the message. */
  failed?: true;
}

/** The contents of the JSON file: the latest measurement of each section, by name. */
export type Results = Record<string, Measurement>;
