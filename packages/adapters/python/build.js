// Builds the wheel, where there is a Python that can.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { runAloud } from "../../../tooling/build/run.js";

rmSync("dist", { recursive: true, force: true });
if (spawnSync("python3", ["-c", "import tomllib"]).status === 0) {
  runAloud("python3", ["-B", "backend.py", "dist"]);
} else console.error("No wheel was built, as that takes python3 in version 3.11 or later.");
