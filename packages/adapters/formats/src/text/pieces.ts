/**
 * One replacement over a whole file keeps a record of every match, which can exhaust the heap.
 * A piece is also short enough to pass its characters as the arguments of one call.
 */
const PIECE_LENGTH = 2 ** 13;
/** How far past its length a piece may run to end on a printable ASCII character. */
const LONGEST_OVERRUN = 1024;

/** Rewrites a text piece by piece. No cut falls inside a line end. */
export function rewrite(text: string, change: (piece: string) => string): string {
  const pieces: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + PIECE_LENGTH;
    end += Math.max(0, text.slice(end, end + LONGEST_OVERRUN).search(/[ -~]/));
    pieces.push(change(text.slice(start, end)));
  }
  return pieces.join("");
}
