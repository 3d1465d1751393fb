import { availableParallelism, cpus, totalmem } from "node:os";
import { DataFolder } from "./data.js";
import { messageOf } from "./measure.js";
import type { Measurement, Report } from "./report/types.js";
import { type Context, LIMITS, type Limits, type Section } from "./section.js";

export interface Settings {
  data?: string;
  only?: string[];
  limits: Limits;
}

function machine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus()[0]?.model.trim() ?? process.arch}, ${availableParallelism()} cores, ${memory} GB, ${process.platform}, Node ${process.versions.node}`;
}

/** The arguments that repeat a measurement, besides the data folder. */
function commandFor(name: string, { only, limits }: Settings): string {
  const changed = (Object.keys(LIMITS) as (keyof Limits)[]).filter(
    (key) => limits[key] !== LIMITS[key][0],
  );
  return [
    name,
    ...(only ? [`--only ${only.join(",")}`] : []),
    ...changed.map((key) => `--${key}-limit ${limits[key]}`),
  ].join(" ");
}

/** A number matches only as a whole, so that "lq-10" does not bring in the run at n = 1,000. */
function contains(name: string, part: string): boolean {
  const spaced = (text: string): string => text.replace(/\d+/g, " $& ");
  return spaced(name).includes(spaced(part));
}

/** Runs a section. One that throws is reported as a missed target, so that the others still run. */
export async function measure(
  name: string,
  section: Section,
  settings: Settings,
): Promise<Measurement> {
  const { only, limits } = settings;
  const picked: number[] = [];
  const context: Context = {
    data: settings.data === undefined ? undefined : new DataFolder(settings.data),
    limits,
    pick(items) {
      const kept = items.filter((item) => only?.some((part) => contains(item.name, part)) ?? true);
      picked.push(kept.length);
      return kept;
    },
  };
  const start = performance.now();
  let report: Report & { failed?: true };
  try {
    report = await section.run(context as Required<Context>);
    if (only && Math.max(...picked) === 0)
      throw new Error(`no problem's name contains ${only.join(" or ")}`);
  } catch (error) {
    const figure = {
      what: "The section runs to its end",
      measured: messageOf(error),
      target: "yes",
      met: false,
    };
    report = { figures: [figure], tables: [], failed: true };
  }
  return {
    title: section.title,
    method: section.method(limits),
    command: commandFor(name, settings),
    machine: machine(),
    seconds: (performance.now() - start) / 1000,
    ...report,
  };
}
