import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type DefaultTheme, defineConfig, type MarkdownRenderer, type Plugin } from "vitepress";
import { copyDownloads, relinkRepositoryFiles } from "./repository-links.js";

const docs = fileURLToPath(new URL("../../../docs/", import.meta.url));

const SECTIONS = {
  Start: {
    "getting-started": "Getting started",
    choosing: "Choosing a solver",
    troubleshooting: "My run did not end optimal",
    playground: "Playground",
  },
  Tutorials: {
    "tutorials/lagrangian-bound": "A Lagrangian bound",
    "tutorials/column-generation": "Column generation",
    "tutorials/stochastic-program": "A stochastic program",
    "tutorials/robust-fit": "A robust fit",
    "tutorials/linear-program": "An LP and its sensitivities",
    "tutorials/python-oracle": "An oracle in Python",
  },
  "Oracle problems": {
    oracles: "Writing an oracle",
    results: "Results and certificates",
    problems: "Ready-made problems",
    stochastic: "Stochastic programs",
    python: "Python",
    programs: "Oracles in any language",
    parallel: "Threads and queues",
  },
  "Linear programs": {
    "linear-programs": "Solving a model",
    "file-formats": "File formats",
  },
  "Look-up": {
    "command-line": "Command line",
    "linear-algebra": "Linear algebra",
    limits: "Limits",
    benchmarks: "Benchmarks",
    "benchmarks-appendix": "Benchmark tables",
  },
  Inside: {
    method: "How the method works",
    architecture: "Architecture",
  },
};

const manual = Object.entries(SECTIONS).map(([text, pages]) => ({
  text,
  items: Object.entries(pages).map(([page, text]) => ({ text, link: `/${page}` })),
}));

const reference = JSON.parse(
  readFileSync(join(docs, "api/typedoc-sidebar.json"), "utf8"),
) as DefaultTheme.SidebarItem[];

/**
 * Vite looks for Vue from the pages' folder, where it is not installed. The server bundle runs
 * inside this app and can import Vue itself; the browser's needs to be shown the JSX runtime.
 */
const findVue: Plugin = {
  name: "find-vue",
  enforce: "pre",
  resolveId(id, _, { ssr }) {
    if (ssr && /^vue(\/|$)/.test(id)) return { id, external: true };
    return id === "vue/jsx-runtime"
      ? fileURLToPath(new URL("../node_modules/vue/jsx-runtime/index.mjs", import.meta.url))
      : null;
  },
};

/** The server bundle runs once and is thrown away, so shaking its tree would only take time. */
const keepServerWhole: Plugin = {
  name: "keep-server-whole",
  config: (_, { isSsrBuild }) =>
    isSsrBuild ? { build: { rollupOptions: { treeshake: false } } } : null,
};

const highlighted = new Map<string, string>();

/** Each page is rendered for both bundles and for the search, and coloring its code is the slow part. */
function highlightOnce({ options }: MarkdownRenderer): void {
  const highlight = options.highlight!;
  options.highlight = (...block) => {
    const key = JSON.stringify(block);
    if (!highlighted.has(key)) highlighted.set(key, highlight(...block));
    return highlighted.get(key)!;
  };
}

const downloads = new Set<string>();

export default defineConfig({
  title: "vc",
  description: "Convex optimization from an oracle, with a proof",
  lang: "en",
  srcDir: docs,
  outDir: "dist",
  transformHead: ({ siteData }) => [["link", { rel: "icon", href: `${siteData.base}logo.svg` }]],
  markdown: {
    math: true,
    config(markdown) {
      relinkRepositoryFiles(markdown, docs, downloads);
      highlightOnce(markdown);
    },
  },
  buildEnd: ({ outDir }) => copyDownloads(downloads, docs, outDir),
  vite: {
    publicDir: fileURLToPath(new URL("../public", import.meta.url)),
    plugins: [findVue, keepServerWhole],
    worker: { format: "es" },
  },
  themeConfig: {
    logo: "/logo.svg",
    nav: [
      { text: "Manual", link: "/getting-started", activeMatch: "^/(?!api/|playground|$)" },
      { text: "Playground", link: "/playground" },
      { text: "API", link: "/api/@vc.cutting-plane", activeMatch: "^/api/" },
    ],
    sidebar: { "/": manual, "/api/": [{ text: "API reference", link: "/api/", items: reference }] },
    outline: [2, 3],
    search: { provider: "local" },
  },
});
