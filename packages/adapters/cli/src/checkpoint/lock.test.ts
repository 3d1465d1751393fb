import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { AtomicFile } from "../files.js";
import { folderWith } from "../testing/run.js";
import { Checkpoint } from "./checkpoint.js";
import { lockCheckpoint } from "./lock.js";

test("links that lead to no file yet stay links, and share their target's lock", async () => {
  const folder = fs.realpathSync(folderWith({}));
  fs.mkdirSync(join(folder, "volume/deep"), { recursive: true });
  fs.symlinkSync("volume/deep", join(folder, "short"));
  fs.symlinkSync("../run.json", join(folder, "short/second"));
  fs.symlinkSync("short/second", join(folder, "first"));
  new AtomicFile(join(folder, "first")).write("saved");
  expect(fs.readFileSync(join(folder, "volume/run.json"), "utf8")).toBe("saved");
  const { release } = await lockCheckpoint(join(folder, "first"));
  expect(fs.readdirSync(join(folder, "volume"))).toContain("run.json.vc-lock");
  await release();
  expect(fs.readdirSync(join(folder, "volume"))).not.toContain("run.json.vc-lock");
});

test("the lock of a dead run is taken over, and a run that has lost its own saves no more", async () => {
  const file = join(folderWith({ "run.json.vc-lock": '{"pid":99999999}' }), "run.json");
  const backdate = () => fs.utimesSync(`${file}.vc-lock`, 1, 1);
  backdate();
  const { lostFlag, release } = await lockCheckpoint(file);
  backdate();
  await vi.waitFor(() => expect(lostFlag[0]).toBe(1), 60_000);
  expect(() => new Checkpoint(file, lostFlag).save({})).toThrow("another run has taken it over");
  await release();
  expect(fs.existsSync(`${file}.vc-lock`)).toBe(true);
});

test.for([0o666, 0o600, 0o755])("a replaced file keeps its mode, %i", (mode) => {
  const file = join(folderWith({ "a.mps": "" }), "a.mps");
  const target = new AtomicFile(file);
  fs.chmodSync(file, mode);
  target.write("new");
  expect(fs.statSync(file).mode & 0o777).toBe(mode);
});
