import type { Method, Search } from "@vc/oracle/internal";
import type { Stored } from "../stored.js";
import { CenterMethod } from "./center-method.js";
import { CutStore } from "./cut-store.js";
import { DensePolytope } from "./dense-polytope.js";
import type { Variant } from "./variant.js";

/** A variant that stays in the space of the variables. */
export function denseMethod(
  search: Search,
  variant: Variant<DensePolytope>,
  saved: Stored = {},
): Method {
  const store = new CutStore(search, saved.cuts);
  const polytope = new DensePolytope(search, store, saved.dense);
  const method = new CenterMethod(search, store, polytope, variant, saved.progress);
  return {
    step: () => method.step(),
    shape: () => method.shape(),
    save: (): Stored => ({ cuts: store.save(), dense: polytope.save(), progress: method.progress }),
  };
}
