// Rehearses a release on a copy of the checkout: version, publish to a registry on loopback, and
// install from there into a fresh project.
import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { run } from "../build/run.js";
import { listPackages, readManifest, root } from "../build/workspace.js";
import { copyCheckout } from "./copy.js";
import { install } from "./pack.js";
import { startRegistry } from "./registry.js";
import { temporaryFolder, userEnvironment } from "./tools.js";
import { tryCommand, tryExample, tryImports } from "./trials.js";

const NOTE = "Rehearse a release.";
/** What the release workflow is told of its repository. */
const WORKFLOW = { GITHUB_SERVER_URL: "https://example.invalid", GITHUB_REPOSITORY: "owner/vc" };

const copy = copyCheckout();
const inCopy = (command, args, env = userEnvironment()) => run(command, args, { cwd: copy, env });
const packagesOfCopy = () => listPackages(join(copy, "packages"));

/** Applies the pending changesets, and then a minor one, which must move all packages together. */
function bumpVersions() {
  inCopy("npm", ["run", "release:version"]);
  const [major, minor] = readManifest(copy).version.split(".").map(Number);
  const version = `${major}.${minor + 1}.0`;
  writeFileSync(join(copy, ".changeset/rehearsal.md"), `---\n"@vc/lp": minor\n---\n\n${NOTE}\n`);
  inCopy(process.execPath, ["tooling/release/version.js"]);

  for (const { name, manifest } of packagesOfCopy()) assert.equal(manifest.version, version, name);
  assert.equal(readManifest(copy).version, version);
  assert.ok(readFileSync(join(copy, "packages/solvers/lp/CHANGELOG.md"), "utf8").includes(NOTE));
  inCopy("git", ["add", "--all"]);
  inCopy("git", ["commit", "--message=Version the packages"]);
  return version;
}

/** No version is built in, so the checkout's build serves. The install from git tries a fresh one. */
function copyBuild() {
  for (const { folder } of listPackages()) {
    for (const output of [join(folder, "dist"), join(folder, "src/generated")].filter(existsSync)) {
      cpSync(output, join(copy, relative(root, output)), { recursive: true });
    }
  }
}

/** Every setting that could choose a registry names this one, and no real credential is read. */
function publish(url, version) {
  const settings = join(temporaryFolder("npmrc"), "npmrc");
  const token = `${url.replace("http:", "")}:_authToken=rehearsal`;
  writeFileSync(settings, `registry=${url}\n@vc:registry=${url}\n${token}\n`);
  for (const { name, manifest } of packagesOfCopy()) {
    assert.deepEqual(manifest.publishConfig, { access: "public" }, `${name} may name no registry`);
  }
  const inherited = Object.entries(userEnvironment()).filter(([key]) => !/^npm_/i.test(key));
  inCopy(process.execPath, ["tooling/release/publish.js"], {
    ...Object.fromEntries(inherited),
    ...WORKFLOW,
    npm_config_userconfig: settings,
    npm_config_registry: url,
    "npm_config_@vc:registry": url,
  });
  assert.equal(inCopy("git", ["status", "--porcelain"]), "");
  const tags = inCopy("git", ["tag"]).trim().split("\n");
  assert.deepEqual(
    tags.sort(),
    packagesOfCopy()
      .map(({ name }) => `${name}@${version}`)
      .sort(),
  );
}

function installAndTry(url, version) {
  const project = temporaryFolder("project");
  const names = packagesOfCopy().map(({ name }) => name);
  install(project, [`--@vc:registry=${url}`, ...names]);
  for (const name of names) {
    const manifest = readManifest(join(project, "node_modules", name));
    assert.equal(manifest.version, version, name);
    assert.equal(manifest.repository.url, "git+https://example.invalid/owner/vc.git", name);
  }
  tryImports(
    project,
    names.filter((name) => name !== "@vc/cli"),
  );
  tryExample(project);
  tryCommand(project, version);
}

const version = bumpVersions();
console.log(`Versioned every package to ${version}.`);
copyBuild();
const registry = await startRegistry();
try {
  publish(registry.url, version);
  console.log(`Published and tagged them, to ${registry.url}.`);
  installAndTry(registry.url, version);
  console.log("Installed from there, the example and the command work.");
} finally {
  registry.stop();
}
