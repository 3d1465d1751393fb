import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createMarkdownRenderer } from "vitepress";
import { expect, it } from "vitest";
import { relinkRepositoryFiles } from "./repository-links.js";

const docs = fileURLToPath(new URL("../../../docs/", import.meta.url));
const downloads = new Set<string>();
const markdown = await createMarkdownRenderer(docs, {
  config: (renderer) => relinkRepositoryFiles(renderer, docs, downloads),
});
const render = (text: string) => markdown.render(text, { path: join(docs, "index.md") }).trim();

it("keeps links to pages, and only the text of links to the repository's files", () => {
  expect(render("[`one`](../package.json) [two](./playground.md)")).toBe(
    '<p><code>one</code> <a href="./playground.html">two</a></p>',
  );
});

it("makes a download of an example", () => {
  expect(render("[it](../examples/bakery.lp)")).toBe(
    '<p><a href="examples/bakery.lp" download="">it</a></p>',
  );
  expect([...downloads]).toEqual([join(docs, "../examples/bakery.lp")]);
});

it("refuses a link to a file that does not exist", () => {
  expect(() => render("[gone](../examples/gone.mjs)")).toThrow(/Dead link.*gone\.mjs/);
});
