import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { formatOf, readLp, readModel, readSdpa } from "../index.js";
import { refusal, sample } from "../testing/models.js";

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED = {
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "a string with a mark": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replaceAll(/ +/g, "\t"),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "blank lines": (text) => `\n${text.replaceAll("\n", " \n\n")}`,
  "very long lines": (text) => text.replaceAll("\n", `${" ".repeat(20_000)}\n`),
  "no final newline": (text) => text.trimEnd(),
  "Ctrl-Z": (text) => `${text}\x1a`,
  gzip: (text) => gzipSync(text),
  ...Object.fromEntries(
    [1, 2, 3, 4, 9, 512, 40_000].map((count) => [
      `gzip padded with ${count} zeros`,
      (text) => Buffer.concat([gzipSync(text), Buffer.alloc(count)]),
    ]),
  ),
  "gzip that ends in an empty member": (text) => Buffer.concat([gzipSync(text), gzipSync("")]),
  "the same, padded": (text) => Buffer.concat([gzipSync(text), gzipSync(""), Buffer.alloc(20)]),
  "text padded with zeros": (text) => Buffer.concat([Buffer.from(text), Buffer.alloc(100)]),
  "gzip in two members": (text) =>
    Buffer.concat([text.slice(0, 99), text.slice(99)].map((part) => gzipSync(part))),
};

describe.for(["bakery.lp", "shipping.mps", "diet.json", "triangle.dat-s"])("%s", (fileName) => {
  const read = (source) =>
    (formatOf(fileName) === "sdpa" ? readSdpa : readModel)(source, { fileName });
  const text = sample(fileName).replaceAll("cake", "gâteau").replaceAll("ASH", "ÄSH");
  test.for(Object.keys(SAVED))("is the same as %s", (form) => {
    expect(read(SAVED[form](text))).toEqual(read(text));
  });
});

test("letter case changes only the names", () => {
  for (const text of [sample("bakery.lp"), sample("shipping.mps")]) {
    expect(readModel(text.toLowerCase()).model).toEqual(readModel(text.toUpperCase()).model);
  }
});

test("the format comes from the option, the name or the text, in that order", () => {
  expect(["a.MPS.gz", "a.dat-s", "a.lp.txt"].map(formatOf)).toEqual(["mps", "sdpa", undefined]);
  expect(readModel(sample("diet.json")).objectiveName).toBe("price");
  expect(readModel(sample("bakery.lp"), { fileName: "a.mps", format: "lp" }).rowNames).toHaveLength(
    3,
  );
  expect(refusal(() => readModel(sample("bakery.lp"), { fileName: "a.mps" })).line).toBe(1);
});

test.for([
  ["windows-1251", Buffer.from("min \xf1\xfb\xf0\nend", "latin1")],
  ["utf-16", utf16("\ufeffmin сыр\nend")],
  ["utf-16be", utf16("min сыр\nend").swap16()],
])("%s is read when it is named, and refused otherwise", ([encoding, bytes]) => {
  expect(readModel(bytes, { encoding })).toMatchObject({ variableNames: ["сыр"], warnings: [] });
  expect(refusal(() => readModel(bytes)).message).toMatch(/--encoding/);
});

test("the size limit holds for text, for bytes and while inflating", () => {
  const text = sample("bakery.lp") + " ".repeat(100_000);
  // The damaged end is never reached.
  const packed = gzipSync(text, { level: 0 }).subarray(0, 40_000);
  for (const source of [text, Buffer.from(text), gzipSync(text), packed]) {
    expect(refusal(() => readModel(source, { maxBytes: 5000 })).message).toMatch(/limit of 5000/);
  }
  expect(readModel(gzipSync(text), { maxBytes: text.length }).rowNames).toHaveLength(3);
});

test("damaged gzip is refused, even where it still inflates", () => {
  const stored = gzipSync(sample("bakery.lp"), { level: 0 });
  const flipped = Buffer.from(stored);
  flipped[flipped.indexOf("240")] = "9".charCodeAt(0);
  for (const bytes of [
    flipped,
    stored.subarray(0, -20),
    stored.subarray(0, -3),
    stored.subarray(0, 4),
  ]) {
    expect(refusal(() => readModel(bytes)).message).toMatch(/gzip data is damaged/);
  }
});

test("what is not text is named", () => {
  expect(refusal(() => readModel(Buffer.from("PK\x03\x04\0\x08"))).message).toMatch(/archive/);
  expect(refusal(() => readModel(Buffer.alloc(64))).message).toMatch(/binary data/);
});

test("a message quotes no control character", () => {
  const { message } = refusal(() => readModel("\x1b[2J\x9b\u202e"));
  expect(message).toContain(String.raw`"\u001b[2J\u{9b}\u{202e}"`);
});

test.for([
  { relax: "yes" },
  { dialect: "cplex" },
  { encoding: "runes" },
  { maxBytes: 0 },
  { relaxed: true },
])("the option %j is refused", (options) => {
  expect(() => readModel(sample("bakery.lp"), options)).toThrow(
    `options.${Object.keys(options)[0]}`,
  );
});

test.each(["\r", "\r\n", "\r\r\n"])("the line end %j counts once, also across pieces", (end) => {
  const text = `min${end}${`+ x${end}${end}`.repeat(10_000)}<`;
  expect(() => readLp(text)).toThrow(/^input:20002: /);
});
