// Publishes each built package whose version the configured registry lacks, and tags it.
import { relative } from "node:path";
import { run } from "../build/run.js";
import { listPackages, root, writeManifest } from "../build/workspace.js";
import { withTools } from "./tools.js";

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
const packages = listPackages();

// Trusted publishing needs each package to name the very repository whose workflow publishes it.
if (server && name) {
  for (const { folder, manifest } of packages) {
    const directory = relative(root, folder).replaceAll("\\", "/");
    const repository = { type: "git", url: `git+${server}/${name}.git`, directory };
    writeManifest(folder, { ...manifest, repository });
  }
}

try {
  // On standard output, where the release workflow looks for the new tags.
  run("changeset", ["publish"], { cwd: root, env: withTools(), stdio: "inherit" });
} finally {
  for (const { folder, manifest } of packages) writeManifest(folder, manifest);
}
