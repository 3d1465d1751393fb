import { SOURCES } from "./sources.js";
import { tableText } from "./text.js";
import type { Measurement, Results, Table } from "./types.js";

const FRONT_MATTER = "---\nsidebar: false\npageClass: table-page\n---";

export function anchor(title: string): string {
  return title.toLowerCase().replace(/\W+/g, "-");
}

export function hardware(results: Results): string[] {
  return [...new Set(Object.values(results).map(({ machine }) => machine))];
}

const tableBlock = (table: Table): string =>
  `${table.title ? `${table.title}:\n\n` : ""}${tableText(table)}`;

/** The method and the summary of every section. `findings` is the file name of the page that sums them up. */
export function appendixText(results: Results, findings: string, plotFolder?: string): string {
  const sections = Object.values(results);
  const machines = hardware(results);
  const sectionBlocks = (section: Measurement): string[] => [
    `## ${section.title}`,
    `${section.method}${machines.length > 1 ? ` Measured on ${section.machine}.` : ""} (\`${section.command}\`)`,
    section.figures.map(({ what, measured }) => `- ${what}: ${measured}`).join("\n"),
    ...(plotFolder === undefined ? [] : (section.plots ?? [])).map(
      ({ title, file }) => `![${title}](./${plotFolder}/${file}.svg)`,
    ),
    ...section.tables.filter(({ rows, published }) => published && rows.length > 0).map(tableBlock),
  ];
  const blocks = [
    FRONT_MATTER,
    "# Benchmark tables",
    `This is the appendix to [Benchmarks](./${findings}). Hardware: ${machines.join("; ")}.`,
    "Solvers have their default options unless a section names others, and reading a file is not timed. A mean is a geometric mean. " +
      "A run _reaches_ an accuracy when its best value is that close to the optimum, relative to max(1, |optimum|), and _proves_ it when its own gap is that small. " +
      "The accuracy is 1e-6 unless another is named.",
    "To repeat a section, give the name in parentheses after its description to `npm run bench -- --data DIR`, where `DIR` is the [folder of test sets](#data-and-credit). " +
      "That prints a row for each problem, as [results.json](../apps/bench/results.json) has them.",
    ...sections.flatMap(sectionBlocks),
    SOURCES,
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
