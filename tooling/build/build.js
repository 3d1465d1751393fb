// Installs the locked dependencies and builds, with nothing but Node and npm on the machine.
// --packages leaves out the wheel, the apps and the tools for checks and releases. --install-only builds nothing.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { runAloud } from "./run.js";
import { readManifest, root } from "./workspace.js";

const { values } = parseArgs({
  options: { packages: { type: "boolean" }, "install-only": { type: "boolean" } },
});

function pnpm(...args) {
  const env = {
    ...process.env,
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_TELEMETRY_MESSAGE_DISABLED: "1",
  };
  runAloud("npx", ["--yes", readManifest(root).packageManager, ...args], { cwd: root, env });
}

function install() {
  const installed = join(root, "node_modules/.pnpm/lock.yaml");
  const partial = values.packages && !existsSync(installed);
  pnpm(
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
    "--prod=false",
    "--config.confirmModulesPurge=false",
    "--loglevel=error",
    ...(partial ? ["--filter=@vc/build-tools", "--filter=@vc/examples..."] : []),
  );
  // If pnpm later added to a partial install, it would hoist the newcomers' old @types/node over
  // ours. Without its record of what is installed, it links everything afresh.
  if (partial) rmSync(installed, { force: true });
}

/** Through pnpm, since turbo looks for the package manager on the PATH. */
function build() {
  const filters = values.packages ? ["--filter=./packages/**", "--filter=!@vc/python"] : [];
  pnpm("exec", "turbo", "run", "build", "--output-logs=errors-only", ...filters);
}

try {
  install();
  if (!values["install-only"]) build();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
