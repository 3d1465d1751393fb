import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, Comment, ReflectionKind } from "typedoc";
import { listPackages, root } from "../../../tooling/build/workspace.js";

const docs = join(root, "docs");

/** Lower layers first, so that a re-exported name is described in the package that defines it. */
function librariesByLayer() {
  const libraries = listPackages().filter(({ manifest }) => manifest.exports["."]);
  const layer = ({ manifest }) => {
    const below = libraries.filter(({ name }) => manifest.dependencies?.[name]);
    return 1 + Math.max(0, ...below.map(layer));
  };
  return libraries.toSorted((a, b) => layer(a) - layer(b));
}

/** What most readers look for comes first. The rest follows by name. */
const FIRST = [
  ...["cutting-plane", "oracle", "problems", "lp", "formats"].map((name) => `@vc/${name}`),
  ...["minimize", "maximize", "solve", "verify", "Problem", "Options", "Model"],
];

function byUse(a, b) {
  const rank = ({ name }) => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length);
  return rank(a) - rank(b) || a.name.localeCompare(b.name);
}

const words = (text) => ({ kind: "text", text });
const link = (target) => ({ kind: "inline-tag", tag: "@link", text: target.name, target });
const listed = (targets) =>
  targets.flatMap((target, k) => [words(k > 0 ? ", " : ""), link(target)]);

/** One sentence stands for a package's re-exports, which would otherwise fill its page. */
function foldReExports(project, module) {
  const references = module.getChildrenByKind(ReflectionKind.Reference);
  if (references.length === 0) return;
  const targets = references.map((reference) => reference.getTargetReflectionDeep());
  const values = targets.filter((target) =>
    target.kindOf([ReflectionKind.Function, ReflectionKind.Class]),
  );
  const homes = [...new Set(targets.map(({ parent }) => parent))];
  module.comment.summary.push(
    words("\n\nIt also exports "),
    ...(values.length > 0 ? [...listed(values), words(" and ")] : []),
    words("the types that it uses from "),
    ...listed(homes),
    words("."),
  );
  for (const reference of references) project.removeReflection(reference);
  module.groups = module.groups.filter(({ title }) => title !== "References");
}

/** A solver's functions are declared as constants, whose types do not show what they take. */
function describeSolverFunctions(project, module) {
  const oracle = (name) => project.getChildByName(["@vc/oracle", name]);
  const shared = oracle("OracleSolver");
  const group = module.groups.find(({ title }) => title === "Variables");
  if (!group?.children.every(({ name }) => shared.getChildByName([name]))) return;
  group.title = "Functions";
  const options = module.getChildByName(["CuttingPlaneOptions"]) ?? oracle("Options");
  for (const { type, comment } of group.children) {
    if (type.type !== "reference") continue;
    const isAsync = type.name === "SolveAsync";
    comment.summary.push(
      words(" It takes a "),
      link(oracle("Problem")),
      words(" and optional "),
      link(options),
      words(isAsync ? ", and returns a promise of a " : ", and returns a "),
      link(oracle("ResultBase")),
      words(" with a "),
      link(oracle("Status")),
      words("."),
    );
  }
}

/** A table's cell cannot hold a block of code, so a property's example goes to its interface. */
function liftExamples(module) {
  for (const owner of module.getChildrenByKind(ReflectionKind.Interface)) {
    for (const { name, comment, inheritedFrom } of owner.getChildrenByKind(
      ReflectionKind.Property,
    )) {
      const examples = inheritedFrom ? [] : (comment?.getTags("@example") ?? []);
      comment?.removeTags("@example");
      for (const example of examples) {
        example.content.unshift(words(`With \`${name}\`:\n\n`));
        (owner.comment ??= new Comment()).blockTags.push(example);
      }
    }
  }
}

/** Writes docs/api from the built type declarations of each package's public entry point. */
export async function writeReference() {
  const libraries = librariesByLayer();
  const entryPoints = libraries.map(({ folder, manifest }) =>
    join(folder, manifest.exports["."].types).replaceAll("\\", "/"),
  );
  const app = await Application.bootstrapWithPlugins({
    name: "API reference",
    entryPoints,
    tsconfig: fileURLToPath(new URL("reference.tsconfig.json", import.meta.url)),
    plugin: ["typedoc-plugin-markdown", "typedoc-vitepress-theme"].map((name) =>
      fileURLToPath(import.meta.resolve(name)),
    ),
    out: join(docs, "api"),
    docsRoot: docs,
    readme: "none",
    router: "module",
    logLevel: "Warn",
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    hideBreadcrumbs: true,
    flattenOutputFiles: true,
    useCodeBlocks: true,
    expandParameters: true,
    expandObjects: true,
    groupOrder: ["Functions", "Classes", "Variables", "Interfaces", "Type Aliases", "*"],
    indexFormat: "table",
    parametersFormat: "table",
    interfacePropertiesFormat: "table",
    classPropertiesFormat: "table",
    typeDeclarationFormat: "table",
    tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
  });
  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the packages.");
  for (const module of project.children) {
    const { name, manifest } = libraries.find(({ shortName }) =>
      module.name.split("/").includes(shortName),
    );
    module.name = name;
    module.comment ??= new Comment([{ kind: "text", text: `${manifest.description}.` }]);
  }
  for (const module of project.children) {
    foldReExports(project, module);
    describeSolverFunctions(project, module);
    liftExamples(module);
  }
  for (const { groups } of [project, ...project.children]) {
    for (const { children } of groups) children.sort(byUse);
  }
  project.children.sort(byUse);
  app.validate(project);
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error("TypeDoc could not write the reference.");
}
