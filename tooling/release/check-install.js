// Installs vc outside the checkout, from the tarballs and from a git URL, and uses it there.
// The argument `tarballs` or `git` picks one. Only the tarballs need the checkout to be built.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { listFiles, listPackages, readManifest, root } from "../build/workspace.js";
import { copyCheckout } from "./copy.js";
import { install, installPacked } from "./pack.js";
import { temporaryFolder } from "./tools.js";
import { tryCommand, tryExample, tryImports, tryTutorials } from "./trials.js";

const { version, peerDependencies } = readManifest(root);
const names = listPackages().map(({ name }) => name);
const withoutQueue = names.filter((name) => name !== "@vc/bullmq");
const libraries = withoutQueue.filter((name) => name !== "@vc/cli");

/** Everything but the queue adapter must work, and must have come without BullMQ or ioredis. */
function tryWithoutQueue(project, rename) {
  const queuePackage = /(^|node_modules.)(bullmq|ioredis).package\.json$/;
  const found = listFiles(join(project, "node_modules")).filter((path) => queuePackage.test(path));
  assert.deepEqual(found, [], "only @vc/bullmq may bring BullMQ and the Redis client");
  tryImports(project, libraries.map(rename));
  tryExample(project, rename);
  tryCommand(project, version);
  tryTutorials(project);
}

function tarballs() {
  const fromTarballs = temporaryFolder("tarballs");
  installPacked(fromTarballs, withoutQueue);
  tryWithoutQueue(fromTarballs, (name) => name);
  installPacked(fromTarballs, ["@vc/bullmq"]);
  tryImports(fromTarballs, ["@vc/bullmq"]);
  console.log("From the tarballs: every package loads, and the example and the command work.");
}

function git() {
  const fromGit = temporaryFolder("git");
  install(fromGit, ["--allow-git=root", `git+${pathToFileURL(copyCheckout())}`]);
  writeFileSync(join(fromGit, ".npmrc"), "allow-git=root\n");
  tryWithoutQueue(fromGit, (name) => name.replace(/^@vc\//, "vc/"));
  install(
    fromGit,
    Object.entries(peerDependencies).map((peer) => peer.join("@")),
  );
  tryImports(fromGit, ["vc/bullmq"]);
  console.log("From a git URL: every subpath loads, and the example and the command work.");
}

const ways = { tarballs, git };
const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(ways)) {
  assert.ok(Object.hasOwn(ways, name), `expected tarballs or git, got ${name}`);
  ways[name]();
}
