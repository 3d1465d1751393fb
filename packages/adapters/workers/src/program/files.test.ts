import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { moduleOf } from "../testing/folder.js";
import { digestOfArguments, filesOf } from "./files.js";

const PYTHON = {
  "main.py":
    "import os, model as m  # old\ndef f():\n    from pkg import (\n  name,  # a, old\n  sub)\n",
  "model.py": "import main",
  "old.py": "",
  "pkg/__init__.py": "",
  "pkg/__main__.py": "import model",
  "pkg/sub.py": "from .deep import table",
  "pkg/deep.py": "",
};

test.for([
  ["python3 main.py", PYTHON, "main.py model.py __init__.py sub.py deep.py"],
  ["python3 -m pkg", PYTHON, "__init__.py __main__.py model.py main.py sub.py deep.py"],
  ["node a.cjs", { "a.cjs": 'require("./b"); require("fs")', "b.js": "" }, "a.cjs b.js"],
  [
    "julia a.jl",
    { "a.jl": 'include("src/b.jl")', "src/b.jl": 'include("c.jl")', "src/c.jl": "" },
    "a.jl b.jl c.jl",
  ],
  [
    "./oracle --data=a.csv run.log absent empty ./ignored.log",
    { oracle: "\0", "a.csv": "1", "run.log": "1", empty: "", "ignored.log": "1" },
    "oracle a.csv run.log empty",
  ],
  [
    "nice ./a.out -fb.err key=c.pid @d e,f",
    { "a.out": "\0", "b.err": "", "c.pid": "", d: "", e: "", f: "" },
    "a.out b.err c.pid d e f",
  ],
])("the files of `%s` are found", ([command, files, expected]) => {
  const found = filesOf({ command: command.split(" "), cwd: dirname(moduleOf("", files)) }, [
    "ignored.log",
  ]);
  expect(found.map(({ path }) => basename(path))).toEqual(expected.split(" "));
});

test("arguments count, apart from the folder of a file", () => {
  const cwd = dirname(moduleOf("", { "o.py": "1", "a/in/x": "", "b/in/x": "" }));
  const digest = (...args) => digestOfArguments({ command: ["python3", ...args], cwd });
  expect(digest(join(cwd, "o.py"), "--save=a/x.csv")).toBe(digest("o.py", "--save=b/x.csv"));
  const others = [["3"], ["5"], ["1/3"], ["2/3"], ["a/in"], ["b/in"], ["a/stem"], ["b/stem"], []];
  expect(new Set(others.map((args) => digest("o.py", ...args))).size).toBe(others.length);
});
