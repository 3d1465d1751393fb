import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps,examples,tooling}/**/*.test.{ts,js,mjs}"],
    exclude: ["**/node_modules/**", "**/dist/**"],
    // Other packages load from their builds through Node itself, as they do for a user.
    server: { deps: { external: [/\/dist\//] } },
    // A worker keeps its modules, and their compiled code, from one file to the next.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    // Many tests wait for a process, a timer or the browser, so one worker a core leaves cores idle.
    maxWorkers: availableParallelism() + 1,
    // No test asserts on time; these only end a hang, also on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
