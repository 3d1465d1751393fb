import { cpSync, existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { MarkdownEnv, MarkdownRenderer } from "vitepress";

/**
 * A link to a file outside `docs` works in the repository. On the site, a file of `examples` is a
 * download, which is added to `downloads`. Of any other link only the text stays. It is an error if
 * the file does not exist.
 */
export function relinkRepositoryFiles(
  markdown: MarkdownRenderer,
  docs: string,
  downloads: Set<string>,
): void {
  markdown.core.ruler.push("repository-links", (state) => {
    const { path: page } = state.env as Partial<MarkdownEnv>;
    if (!page) return;
    let unlinking = false;
    for (const token of state.tokens.flatMap(({ children }) => children ?? [])) {
      if (token.type === "link_open") {
        const href = token.attrGet("href") ?? "";
        const file = resolve(dirname(page), decodeURI(href.replace(/#.*/, "")));
        unlinking = href.startsWith("../") && relative(docs, file).startsWith("..");
        if (unlinking && !existsSync(file)) throw new Error(`Dead link in ${page}: ${href}`);
        if (unlinking && file.startsWith(resolve(docs, "../examples") + sep)) {
          downloads.add(file);
          token.attrSet("href", href.slice("../".length));
          token.attrSet("download", "");
          unlinking = false;
        }
      }
      if (unlinking && token.type.startsWith("link_")) token.type = "text";
    }
  });
}

/** Puts the downloads where their links lead. */
export function copyDownloads(downloads: Set<string>, docs: string, site: string): void {
  for (const file of downloads) cpSync(file, join(site, relative(resolve(docs, ".."), file)));
}
