import { expect, test } from "vitest";
import { Balancer } from "./share.js";

/** One call on a simulated clock: its length, and the number of batches. */
async function call(balancer, costs) {
  const running = [];
  let [now, batches] = [0, 0];
  const done = balancer.run(
    (indices) =>
      new Promise((resolve) => {
        const ms = indices.map((index) => costs[index]);
        const end = ms.reduce((sum, each) => sum + each, now);
        running.push({ end, finish: () => resolve({ answers: indices, ms }) });
        batches++;
      }),
  );
  while (running.length > 0) {
    const first = running.sort((a, b) => a.end - b.end).shift();
    now = first.end;
    first.finish();
    await new Promise(setImmediate);
  }
  expect(await done).toEqual([...costs.keys()]);
  return { length: now, batches };
}

const costsWith = (isSlow) => Array.from({ length: 256 }, (_, k) => (isSlow(k) ? 200 : 2));

test.for([
  ["at the front", (k) => k < 4],
  ["at the end", (k) => k >= 252],
  ["far apart", (k) => k % 64 === 0],
])("four slow terms %s take the time of one, from the second call on", async ([, isSlow]) => {
  const balancer = new Balancer(256, 8, 1 / 4);
  expect((await call(balancer, costsWith(isSlow))).length).toBeLessThan(450);
  const { length, batches } = await call(balancer, costsWith(isSlow));
  expect(length).toBe(200);
  expect(batches).toBeLessThan(128);

  const moved = costsWith((k) => k >= 100 && k < 104);
  await call(balancer, moved);
  expect((await call(balancer, moved)).length).toBe(200);
});
