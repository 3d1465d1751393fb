import type { Results } from "../report/types.js";
import type { Section } from "../section.js";
import { balanceSection } from "./balance.js";
import { heldOutSection, rescaledSection, suiteSection, unboxedSection } from "./calls.js";
import { checkSection } from "./check.js";
import { checkpointSection } from "./checkpoint.js";
import { columnsSection } from "./columns.js";
import { constraintsSection } from "./constraints.js";
import { diveSection } from "./dive.js";
import { familiesSection, looseSection, wideSection } from "./families.js";
import { firstLpsSection } from "./first-lps.js";
import { furtherSection, linkedSection } from "./further-lps.js";
import { largeSection } from "./large-lps.js";
import { methodsSection } from "./methods.js";
import { infeasibleSection, netlibSection } from "./netlib.js";
import { primalSection } from "./primal.js";
import { programsSection } from "./programs.js";
import { pythonSection } from "./python.js";
import { groupsSection, sizesSection, smoothSection } from "./scaling.js";
import { readyCutsSection } from "./ready-cuts.js";
import { sdplibSection } from "./sdplib.js";
import { multistageSection, sampledSection, stochasticSection } from "./stochastic.js";
import { sumsSection } from "./sums.js";
import { tallSection } from "./tall.js";
import { warmLpsSection } from "./warm-lps.js";
import { workersSection } from "./workers.js";

/** The sections of the benchmarks page, in its order. */
export const pageSections: Record<string, Section> = {
  suite: suiteSection,
  families: familiesSection,
  loose: looseSection,
  wide: wideSection,
  "held-out": heldOutSection,
  rescaled: rescaledSection,
  unboxed: unboxedSection,
  methods: methodsSection,
  sums: sumsSection,
  groups: groupsSection,
  smooth: smoothSection,
  primal: primalSection,
  dive: diveSection,
  constraints: constraintsSection,
  "ready-cuts": readyCutsSection,
  columns: columnsSection,
  sdplib: sdplibSection,
  sizes: sizesSection,
  netlib: netlibSection,
  "first-lps": firstLpsSection,
  "further-lps": furtherSection,
  "large-lps": largeSection,
  "linked-lps": linkedSection,
  tall: tallSection,
  "warm-lps": warmLpsSection,
  infeasible: infeasibleSection,
  stochastic: stochasticSection,
  sampled: sampledSection,
  multistage: multistageSection,
  workers: workersSection,
  balance: balanceSection,
  programs: programsSection,
  python: pythonSection,
  checkpoint: checkpointSection,
};

export const sections: Record<string, Section> = { ...pageSections, check: checkSection };

/** The results that go on the pages, in their order. */
export function pageResults(results: Results): Results {
  const measured = Object.keys(pageSections).filter((name) => name in results);
  return Object.fromEntries(measured.map((name) => [name, results[name]]));
}
