import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listPackages } from "../workspace.js";
import { SHORT_NAMES, shortenTransient, TRANSIENT } from "./shorten-transient.js";

test("renames the fields, and no variable", () => {
  const text = `const size = 1, given = { size, sum: 2, other: 3 };
    const { sum, size: first = 0, ...rest } = given;
    [given, given?.size, sum, first, rest]`;
  const found = (0, eval)(`{ ${shortenTransient(text, { fields: ["size", "sum"] })} }`);
  expect(found).toEqual([{ ee: 1, te: 2, other: 3 }, 1, 2, 1, { other: 3 }]);
});

test("numbers the kinds, from 1", () => {
  const text = shortenTransient(`["wall", "stuck", { wall: 0 }]`, { kinds: ["wall"] });
  expect((0, eval)(text)).toEqual([1, "stuck", { wall: 0 }]);
});

function sourceOf({ folder }) {
  const files = readdirSync(join(folder, "src"), { recursive: true });
  const modules = files.filter((file) => file.endsWith(".ts"));
  return modules.map((file) => readFileSync(join(folder, "src", file), "utf8")).join("\n");
}

test.each(Object.entries(TRANSIENT))(
  "the fields of %s are not named by strings",
  (name, { fields }) => {
    const source = sourceOf(listPackages().find((found) => found.name === name));
    expect(fields.filter((field) => source.includes(`"${field}"`))).toEqual([]);
    expect(fields.filter((field) => !new RegExp(`\\b${field}\\b`).test(source))).toEqual([]);
  },
);

test.each(Object.entries(TRANSIENT))(
  "the fields of %s are in no public type",
  (name, { fields }) => {
    const folder = new URL("../../release/api/", import.meta.url);
    const reports = readdirSync(folder).filter((file) => file.startsWith(name.replace("@vc/", "")));
    const api = reports.map((file) => readFileSync(new URL(file, folder), "utf8")).join("\n");
    expect(api).toContain("interface");
    expect(fields.filter((field) => new RegExp(`\\b${field}\\??:`).test(api))).toEqual([]);
  },
);

test.each(Object.entries(TRANSIENT))(
  "the short names are free, and enough, in %s",
  (name, { fields }) => {
    const source = sourceOf(listPackages().find((found) => found.name === name));
    expect(source.match(new RegExp(`\\w\\.(${SHORT_NAMES.join("|")})\\b`))?.[0]).toBeUndefined();
    expect(fields.length).toBeLessThanOrEqual(SHORT_NAMES.length);
  },
);
