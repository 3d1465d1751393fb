import { InputError } from "@vc/linalg/input-error";

/** A file that cannot be read. The message gives the file, the line and what was expected. */
export class FormatError extends InputError {
  override readonly name: string = "FormatError";

  readonly fileName: string;
  /** From 1; undefined where the fault is not on one line. */
  readonly line: number | undefined;

  constructor(fileName: string, line: number | undefined, complaint: string) {
    super(locate(fileName, line), complaint);
    this.fileName = fileName;
    this.line = line;
  }
}

export function locate(fileName: string, line: number | undefined): string {
  return line === undefined ? fileName : `${fileName}:${line}`;
}
