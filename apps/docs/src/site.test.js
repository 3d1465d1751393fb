/* global getComputedStyle, MutationObserver, requestAnimationFrame */
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { listFiles, root } from "../../../tooling/build/workspace.js";
import { launchChromium, serve } from "../scripts/browser.js";
import { hasChromium, openPage } from "./testing/chromium.js";
import { denseModel, dropFile } from "./testing/models.js";

const subject = "the built site and its playground";

describe.runIf(hasChromium(subject))(subject, () => {
  const faults = [];
  let site, server, browser;

  beforeAll(async () => {
    site = mkdtempSync(join(tmpdir(), "vc-site-"));
    const script = join(root, "apps/docs/scripts/site.js");
    const env = { ...process.env, NODE_ENV: "production" };
    await promisify(execFile)(process.execPath, [script, "--out", site], { env });
    [server, browser] = await Promise.all([serve(site), launchChromium()]);
  });

  afterEach(() => expect(faults.splice(0)).toEqual([]));

  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(site, { recursive: true, force: true });
  });

  async function open(path, options) {
    const page = await openPage(browser, server.url + path, faults, options);
    onTestFinished(() => page.close());
    return page;
  }

  /** Waits until no worker is busy. */
  const settle = (page) =>
    page.locator('[aria-busy="true"]').first().waitFor({ state: "detached" });
  const texts = (page, selector) => page.locator(selector).allInnerTexts();

  async function openCuts(options) {
    const page = await open("playground.html", options);
    await page.locator(".figures").waitFor();
    return page;
  }

  async function openLp(options) {
    const page = await openCuts(options);
    await page.getByRole("tab", { name: "Linear programs" }).click();
    await page.locator(".paths .center-dot").first().waitFor();
    return page;
  }

  async function solveText(page, model) {
    await page.locator("textarea").fill(model);
    await page.keyboard.press("Control+Enter");
    await settle(page);
  }

  async function toEnd(page) {
    await settle(page);
    await page.getByRole("slider", { name: "Call" }).press("End");
  }

  async function runToEnd(page, objective, constraint = "") {
    await page.getByLabel("Subject to").fill(constraint);
    await page.getByLabel("Minimize").fill(objective);
    await toEnd(page);
  }

  async function expectMinimum(page, least) {
    expect(await texts(page, ".status")).toEqual(["optimal", "optimal"]);
    for (const value of await texts(page, ".value")) {
      expect(Number(value.replaceAll("−", "-"))).toBeCloseTo(least, 4);
    }
  }

  it("holds no path of the machine that built it", () => {
    const leaks = listFiles(site).filter((file) => readFileSync(join(site, file)).includes(root));
    expect(leaks).toEqual([]);
  });

  it("renders mathematics, and finds a function of the reference by search", async () => {
    const page = await openCuts();
    expect(await page.locator("mjx-container svg").count()).toBeGreaterThan(0);
    await page.getByRole("button", { name: "Search" }).click();
    await page.locator("#localsearch-input").fill("leverageScores");
    await page.locator('.VPLocalSearchBox a[href*="linalg.html#leveragescores"]').click();
    await page.locator("h3#leveragescores").waitFor();
    expect(await page.locator("h1").innerText()).toContain("@vc/linalg");
  });

  it("opens the reference on minimize, with its example", async () => {
    const page = await open("index.html");
    await page.locator(".VPHero").getByRole("link", { name: "API" }).click();
    await page.locator("h3#minimize").waitFor();
    expect(await page.locator(".vp-doc h3").first().getAttribute("id")).toBe("minimize");
    const text = await page.locator(".vp-doc").innerText();
    expect(text).toContain("const result = minimize({");
    expect(text).not.toContain("Re-exports");
  });

  it("cuts off no table of benchmarks or options on a laptop's screen", async () => {
    for (const name of ["benchmarks", "benchmarks-appendix", "results", "api/@vc.cutting-plane"]) {
      // The pages are laid out in full without their scripts, and much sooner.
      const options = { viewport: { width: 1280, height: 800 }, javaScriptEnabled: false };
      const page = await open(`${name}.html`, options);
      const hidden = await page
        .locator(".vp-doc table")
        .evaluateAll((tables) =>
          tables.map((table) => table.scrollWidth - table.parentElement.clientWidth),
        );
      expect(Math.max(...hidden), name).toBeLessThanOrEqual(0);
    }
  });

  it("steps and plays from the keyboard, on a worker", async () => {
    const page = await openCuts();
    expect(page.workers()).toHaveLength(1);
    await page.getByLabel("y to").focus();
    for (const key of ["Tab", "Tab", "Tab", "Enter", "Space"]) await page.keyboard.press(key);
    expect(await texts(page, "figcaption")).toEqual(
      Array(2).fill(expect.stringMatching(/^Call 2,/)),
    );
    expect(await texts(page, ".bar.added")).toEqual([expect.stringMatching(/^cut 2\s+[01]\.\d\d/)]);
    expect(await page.locator(".scene .ellipse").count()).toBe(2);
    expect(await page.locator(".scene .sigma").count()).toBeGreaterThan(2);
    expect(await page.locator(".scene .level").count()).toBeGreaterThan(10);

    // With the clock in the test's hands, a slow machine cannot play to the end unseen.
    await page.clock.pauseAt(Date.now() + 60_000);
    for (const key of ["Shift+Tab", "Shift+Tab", "Enter"]) await page.keyboard.press(key);
    const dropped = page.locator(".first .bar.dropped");
    for (let step = 0; step < 40 && !(await dropped.count()); step++) await page.clock.runFor(500);
    expect(await dropped.count()).toBeGreaterThan(0);
    await page.keyboard.press("Enter");
    expect(await page.locator(":focus").innerText()).toBe("Play");

    await page.getByRole("tab", { selected: true }).press("ArrowRight");
    expect(await page.locator("textarea").isVisible()).toBe(true);
  });

  it("minimizes a typed formula, and says what is wrong with others", async () => {
    const page = await openCuts();
    await runToEnd(page, "|x - 0.7| + 2(y + 1.1)^2 + 3");
    await expectMinimum(page, 3);

    await runToEnd(page, "sin(3*x + 1) + cos(4*y - 1) + (x^2 + y^2)/4");
    expect(await texts(page, ".status")).toEqual(["not-convex", "not-convex"]);
    expect(await page.locator(".cuts .warning").innerText()).toContain("not convex");

    await runToEnd(page, "alert(1)");
    expect(await page.locator("#objective-error").innerText()).toContain("Unknown function alert");
    expect(await page.getByLabel("Minimize").getAttribute("aria-invalid")).toBe("true");

    await runToEnd(page, "x + y", "x>=0.5 y>=0.5");
    expect(await page.locator("#constraint-error").innerText()).toContain("comma");
  });

  it("solves over a line, and with the minimum or a root's zero on the edge", async () => {
    const page = await openCuts();
    for (const [objective, constraint, least] of [
      ["x^2+y^2", "x>=1, y>=2", 5],
      ["x^2+y^2", "x+y>=1, x+y<=1", 0.5],
      ["x^2+y^2", "x+y=1", 0.5],
      ["x^2+y^2", "x, y >= 1", 2],
      ["x^2+y^2", "1<=x+2y<=1", 0.2],
      ["-sqrt(x y)", "x+y<=2, x>=0, y>=0", -1],
      ["max(x,2y,-x-y)", "0 <= x <= 1, x^2+y^2 <= 2", 0],
    ]) {
      await runToEnd(page, objective, constraint);
      await expectMinimum(page, least);
      expect(await texts(page, ".cuts .warning")).toEqual([]);
    }
    const gaps = await page.locator(".plot .first .curve.ahead").getAttribute("d");
    const heights = gaps.match(/(?<= )[\d.]+/g).map(Number);
    expect(new Set(heights).size).toBeGreaterThan(3);
    expect(heights).toEqual(heights.toSorted((a, b) => a - b));
  });

  it("says when the box decided the result, and takes another box", async () => {
    const page = await openCuts();
    await runToEnd(page, "|x-1| + (y+3)^2");
    expect(await page.locator(".box-verdict").innerText()).toMatch(/box decided.*\(1, −3\)/);
    await page.getByLabel("y from").fill("-5");
    await toEnd(page);
    await expectMinimum(page, 0);
    expect(await page.locator(".box-verdict").count()).toBe(0);

    await runToEnd(page, "x^2 + y^2", "x>=3");
    expect((await texts(page, "figcaption"))[0]).toContain("no point in the box meets");
    await page.getByRole("button", { name: "Widen the box" }).click();
    await toEnd(page);
    await expectMinimum(page, 9);
  });

  it("keeps what was typed over a help link, and in a link to share", async () => {
    const page = await openCuts();
    await runToEnd(page, "|x - 1| + y^2 + 4", "x + y >= 1 && y <= 1");
    await page.getByRole("tab", { name: "Linear programs" }).click();
    await solveText(page, "Maximize\n 7 x\nSubject To\n c: x <= 6\nEnd\n");
    await page.locator(".vp-doc").getByRole("link", { name: "How the method works" }).click();
    await page.locator(".playground").waitFor({ state: "detached" });
    // VitePress marks its outline 100 ms after a scroll, and throws if the page has gone by then.
    await page.evaluate(async () => {
      for (let k = 0; k < 2; k++) await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve, 300));
    });
    await page.goBack();
    const shared = await open(page.url().slice(server.url.length));
    for (const each of [page, shared]) {
      expect(await each.locator(".verdict .value").innerText()).toBe("42");
      expect(await each.getByLabel("Minimize").inputValue()).toBe("|x - 1| + y^2 + 4");
      expect(await each.getByLabel("Subject to", { exact: true }).inputValue()).toBe(
        "x + y >= 1 && y <= 1",
      );
    }

    await shared.goto(`${server.url}playground.html#objective=%3Cb%3Ex&method=none`);
    await shared.locator("#objective-error:not(:empty)").waitFor();
    expect(await shared.getByLabel("Minimize").inputValue()).toBe("<b>x");
    expect(await shared.getByRole("combobox", { name: "Method" }).inputValue()).toBe("0");
  });

  it("gives values and duals by name, and bends the paths with redundant rows", async () => {
    const page = await openLp();
    expect(await texts(page, ".verdict > *")).toEqual(["optimal", "1950"]);
    expect(await texts(page, ".names tbody tr")).toEqual(
      expect.arrayContaining(["chairs\t25\t0", "tables\t30\t0", "labour\t55\t23.33333333"]),
    );
    await page.locator(".ranging summary").click();
    expect(await texts(page, ".ranging tbody tr")).toEqual(
      expect.arrayContaining(["chairs\t30\t16\t40", "varnish\t135\t105\t∞"]),
    );
    /** How far up the feasible set a path starts, from 0 to 1. */
    async function heightOf(name) {
      const set = await page.locator(".paths .polytope").boundingBox();
      const dot = await page.locator(`.scene .${name} .center-dot`).boundingBox();
      return 1 - (dot.y + dot.height / 2 - set.y) / set.height;
    }
    expect(await heightOf("analytic")).toBeGreaterThan(0.2);
    await page.getByRole("slider", { name: "Redundant rows" }).press("End");
    await settle(page);
    expect(await heightOf("analytic")).toBeLessThan(0.05);
    for (const name of ["volumetric", "hybrid"]) expect(await heightOf(name)).toBeGreaterThan(0.1);
  });

  it("explains a model with no optimum or an error, and shows a file's names as text", async () => {
    const page = await openLp();
    await solveText(page, "Maximize\n x\nSubject To\n c: x >= 1\nEnd\n");
    expect(await page.locator(".explanation").innerText()).toContain("along the improving ray");
    await solveText(page, "Maximize\n x\nSubject To\n c: x <= -1\nEnd\n");
    expect(await page.locator(".explanation").innerText()).toContain("by their weights");

    await solveText(page, "Maximize\n x + y\nSubject To\n c: x + y <= \nEnd\n");
    expect(await page.locator("#model-error").innerText()).toMatch(/model\D+[45]/);
    expect(await page.locator(".answer").count()).toBe(0);

    const [row, column] = ["<b>row</b>", "<i>{{1+1}}</i>"];
    const lines = [
      "ROWS",
      " N cost",
      ` G ${row}`,
      "COLUMNS",
      ` ${column} cost 1 ${row} 1`,
      ` __proto__ cost 3 ${row} 1`,
      "RHS",
      ` limits ${row} 2`,
      "ENDATA",
    ];
    await dropFile(page.locator("textarea"), "<u>.mps.gz", gzipSync(lines.join("\r\n")));
    await page.locator(".paths .center-dot").first().waitFor();
    expect(await texts(page, ".answer > .names tbody tr")).toEqual([
      `${column}\t2\t0`,
      "__proto__\t0\t2",
      `${row}\t2\t1`,
    ]);
    expect(await page.locator(".file strong").innerText()).toBe("<u>.mps.gz");
    expect(await page.locator(".lp :is(i, u, b:not(.value))").count()).toBe(0);
  });

  it("stops a long solve, and solves again afterwards", async () => {
    const page = await openLp();
    await page.getByRole("combobox", { name: "Method" }).selectOption("cutting-plane");
    await settle(page);
    const [, solver] = page.workers();
    const ended = solver.waitForEvent("close");
    // From inside the page, at the first sign of progress, so that the solve cannot finish first.
    await page.getByRole("button", { name: "Stop" }).evaluate((stop) => {
      const tab = stop.closest(".lp");
      const observer = new MutationObserver(() => {
        if (!/Iteration \d/.test(tab.textContent)) return;
        observer.disconnect();
        stop.click();
      });
      observer.observe(tab, { subtree: true, childList: true, characterData: true });
    });
    const file = { name: "long.lp", mimeType: "text/plain", buffer: Buffer.from(denseModel(200)) };
    await page.locator("input[type=file]").setInputFiles(file);
    await ended;
    expect(await page.locator(".lp .placeholder").innerText()).toBe("Stopped.");
    await page.getByRole("combobox", { name: "Example" }).selectOption({ index: 3 });
    await page.getByText("Limits that cannot all hold").waitFor();
    expect(await texts(page, ".names td:first-child")).toEqual(["orders", "machines", "bought"]);
  });

  it("fits a phone in dark mode, with readable ranging and plots", async () => {
    const page = await openLp({ viewport: { width: 360, height: 740 }, colorScheme: "dark" });
    const html = page.locator("html");
    expect(await html.getAttribute("class")).toContain("dark");
    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      expect(await html.evaluate((element) => element.scrollWidth)).toBeLessThanOrEqual(360);
      const figure = await page.locator(".scene:visible").first().boundingBox();
      expect(figure.width).toBeGreaterThan(300);
    }

    await solveText(
      page,
      "Maximize\n 0.1234567891 LONGNAME + 7 y\nSubject To\n c: 3 LONGNAME + 11 y <= 1e7\n d: y <= 0.1234567891\nEnd\n",
    );
    await page.locator(".ranging summary").click();
    for (const row of await page.locator(".ranging tr").all()) {
      expect((await row.boundingBox()).height).toBeLessThan(35);
    }

    await page.getByRole("tab", { name: "Cutting planes" }).click();
    const label = page.locator(".plot text").first();
    const pixels = (text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
    expect(await label.evaluate(pixels)).toBeGreaterThan(11);

    await page.goto(`${server.url}tutorials/robust-fit.html`);
    // The plots are drawn with labels of 13 px.
    const scale = await page.locator(".vp-doc img").evaluate((img) => img.width / img.naturalWidth);
    expect(13 * scale).toBeGreaterThan(11);
    expect(await html.evaluate((element) => element.scrollWidth)).toBe(360);
  });
});
