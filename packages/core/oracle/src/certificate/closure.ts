import { certify, type Claim, type Proof } from "./certify.js";
import type { Multipliers } from "./multipliers.js";

export function closes({ best, allowed }: Claim, { bound }: Proof): boolean {
  return best.value - bound <= allowed;
}

/** A proof of the claim from the first of these multipliers that give one. */
export function closingProof(
  claim: Claim,
  candidates: (Multipliers | undefined)[],
): Proof | undefined {
  for (const multipliers of candidates) {
    const proof = multipliers && certify(claim, multipliers);
    if (proof?.balanced && closes(claim, proof)) return proof;
  }
  return undefined;
}
