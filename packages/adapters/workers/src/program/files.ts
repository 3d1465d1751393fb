// What tells one program's problem from another's: the files and the other words of its command.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { digestOf, digestOfFile } from "../digest.js";
import type { InputFile } from "../input-file.js";
import { isFile, pythonMain, withImports } from "./imports.js";
import type { Launch } from "./peer.js";

/** These differ between machines, and are no part of the problem. */
const INTERPRETER =
  /^(?:python|pypy|node|julia|rscript|java|ruby|perl|(?:ba|da|z)?sh|env|uv)[\d.]*(?:\.exe)?$/i;
const FLAG = /^-[\w-]+=/;
/** What stands around a file's name inside an argument, as in `data=a.csv` or a line for a shell. */
const SEPARATORS = /[\s=,:;@<>|&"'()]+/;

export interface CommandFile extends InputFile {
  /** The program itself, compiled, which differs between kinds of machine. */
  isCompiled: boolean;
}

/**
 * The files that exist now and that a command names, as `oracle.py`, `./oracle` or `--data=a.csv`,
 * and their imports. Nothing tells a log from data, so only those in `ignored` are left out.
 */
export function filesOf(
  { command: [program, ...args], cwd = "" }: Launch,
  ignored: readonly string[] = [],
): CommandFile[] {
  const folder = resolve(cwd);
  const seen = new Set(ignored.map((name) => resolve(folder, name)));
  const files: CommandFile[] = [];
  const add = (name: string, isProgram: boolean, root?: string): void => {
    const named = resolve(folder, name);
    if (!isFile(named) || seen.has(named)) return;
    try {
      const isCompiled = isProgram && readFileSync(named).includes(0);
      for (const path of withImports(named, folder, root).filter((path) => !seen.has(path))) {
        seen.add(path);
        files.push({ path, isCompiled, digest: digestOfFile(path) });
      }
    } catch {
      // The program cannot read it either.
    }
  };
  if (/[\\/]/.test(program) && !INTERPRETER.test(basename(program))) add(program, true);
  args.forEach((arg, i) => {
    if (args[i - 1] === "-m") for (const file of pythonMain(arg, folder)) add(file, true, folder);
    const afterKey = arg.slice(arg.indexOf("=") + 1);
    const afterLetter = arg.replace(/^-\w/, "");
    for (const name of new Set([arg, afterKey, afterLetter, ...arg.split(SEPARATORS)])) {
      add(name, false);
    }
  });
  return files;
}

/** A digest of a command's arguments. A file's folder differs between machines, and does not count. */
export function digestOfArguments({ command, cwd = "" }: Launch): string {
  const words = command.slice(1).map((arg) => {
    const value = arg.replace(FLAG, "");
    const path = resolve(cwd, value);
    // An output that is yet to be written must count as it will in the next run.
    const isFileName = existsSync(path)
      ? isFile(path)
      : /^\.[a-z]/i.test(extname(path)) && existsSync(dirname(path));
    return isFileName ? arg.slice(0, arg.length - value.length) + basename(value) : arg;
  });
  return digestOf(words);
}
