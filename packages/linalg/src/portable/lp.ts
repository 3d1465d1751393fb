// What only the LP solver needs: products with sparse matrices, their scaling, and a QR factor.
export { balance } from "./balance.js";
export { factorByQr } from "./qr.js";
export { scaleRows } from "./rows.js";
export { addQuadraticForms, applySparse, formGram } from "./sparse-rows.js";
