// The entry point `@vc/linalg/matrices`: plain loops over dense and compressed rows, for the other
// packages of this repository, which pin this one's exact version. Not public API.
export * from "./dense-rows.js";
export * from "./sparse/rows.js";
