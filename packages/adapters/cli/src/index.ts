import { CommanderError } from "commander";
import { EXIT, exitCodeOf } from "./exit-codes.js";
import { exit } from "./exit.js";
import { failureOf, UsageError } from "./failure.js";
import { printReport } from "./print/report.js";
import { quietOnClosedPipes } from "./print/streams.js";
import { createProgram } from "./program.js";
import type { Report } from "./report.js";
import { masked, withoutStrayPasswords } from "./secrets.js";

/** Runs the `vc` command, and ends the process. */
export async function main(args: string[]): Promise<void> {
  quietOnClosedPipes();
  // Read ahead of the parser, since its own errors must come as JSON too.
  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const isOwned = args[0] === "run" && (own.includes("-") || args[own.length + 1] === "-");
  const form = isOwned ? "protocol" : own.includes("--json") ? "json" : "text";
  let code: number = EXIT.success;
  const finish = (report: Report, isDelivered = false): void => {
    if (!isDelivered) printReport(report, form);
    code = exitCodeOf(report);
  };
  try {
    await createProgram(finish, args.slice(own.length + 1)).parseAsync(
      withoutStrayPasswords(args),
      { from: "user" },
    );
  } catch (error) {
    if (!(error instanceof CommanderError)) finish({ status: "error", error: failureOf(error) });
    else if (error.code === "commander.help" && form === "text")
      code = error.exitCode && EXIT.badInput;
    else if (error.exitCode !== 0) finish({ status: "error", error: failureOf(asUsage(error)) });
  }
  await exit(code);
}

function asUsage({ code, message }: CommanderError): UsageError {
  if (code === "commander.help") return new UsageError("expected a command; see vc --help");
  // What a mistyped flag was given may be a password.
  const text = masked(message).replace(/^(error: unknown option '[^=]*)=.*'/s, "$1'");
  return new UsageError(text.replace(/^error: /, "").replaceAll("\n", " "));
}
