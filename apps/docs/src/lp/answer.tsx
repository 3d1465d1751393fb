import type { NamedResult } from "@vc/formats";
import type { VNode } from "vue";
import { count, show } from "../drawing/text.js";
import { NameTable } from "./name-table.js";
import type { Range, Solved } from "./solve.js";

const EXPLANATIONS: Partial<Record<NamedResult["status"], string>> = {
  infeasible:
    "No point meets all the limits below, so at least one must be loosened. Written as ≤, " +
    "multiplied by their weights and added up, they say that 0 is at most a negative number.",
  unbounded:
    "The objective improves without end. The values below meet every limit, and still do after " +
    "any step along the improving ray. A variable that moves along it may lack a limit.",
};

function tables({ status, variables, rows, conflict }: NamedResult): VNode[] {
  if (conflict && status === "infeasible") {
    return [
      <NameTable
        caption="Limits that cannot all hold"
        headings={["Name", "Kind", "Limit", "Weight"]}
        rows={conflict.map(({ name, kind, side, limit, weight }) => [
          name,
          kind,
          `${side === "lower" ? "≥" : "≤"} ${show(limit, 10)}`,
          weight,
        ])}
      />,
    ];
  }
  const unbounded = status === "unbounded";
  const variableTable = (
    <NameTable
      caption="Variables"
      headings={["Name", "Value", unbounded ? "Improving ray" : "Reduced cost"]}
      rows={variables.map(({ name, value, reducedCost, ray }) => [
        name,
        value,
        reducedCost ?? ray ?? "",
      ])}
    />
  );
  if (rows.length === 0) return [variableTable];
  return [
    variableTable,
    <NameTable
      caption="Rows"
      headings={["Name", "Value", "Dual"]}
      rows={rows.map(({ name, value, dual }) => [name, value, dual])}
    />,
  ];
}

function rangeTable(
  caption: string,
  heading: string,
  named: { name: string }[],
  ranges: Range[],
): VNode | undefined {
  if (ranges.length === 0) return undefined;
  return (
    <NameTable
      caption={caption}
      headings={["Name", heading, "From", "To"]}
      rows={ranges.map(({ given, lower, upper }, k) => [named[k].name, given, lower, upper])}
    />
  );
}

/** A result by name. */
export function Answer({ solved }: { solved: Solved }): VNode {
  const { result, ranges, iterations, verified, size, warnings } = solved;
  return (
    <div class="answer">
      <div role="status">
        <div class="verdict">
          <span class={["status", result.status]}>{result.status}</span>
          {result.value !== undefined && <b class="value">{show(result.value, 10)}</b>}
        </div>
        <div class="note">
          {count(size.columns, "variable")}, {count(size.rows, "row")},{" "}
          {count(iterations, "iteration")}.{" "}
          {verified ? "The proof was checked on the model as given." : "This is not proven."}
        </div>
      </div>
      {EXPLANATIONS[result.status] && <div class="explanation">{EXPLANATIONS[result.status]}</div>}
      {warnings.map((warning) => (
        <div class="warning">{warning}</div>
      ))}
      {tables(result)}
      {ranges && (
        <details class="ranging">
          <summary>Ranging: how far each number can move</summary>
          {rangeTable("Costs over which the values stay", "Cost", result.variables, ranges.costs)}
          {rangeTable("Limits over which the duals stay", "Limit", result.rows, ranges.limits)}
        </details>
      )}
    </div>
  );
}
