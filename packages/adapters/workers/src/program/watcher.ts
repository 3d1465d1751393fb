// A process that is killed outright runs no clean-up, so this one waits for the pipe between them
// to close. Each line lists the leaders of the groups that are then to be ended.
import { createInterface } from "node:readline";
import { listProcesses, signalFamily } from "./family.js";

let leaders = "[]";
for await (const line of createInterface(process.stdin)) if (line.endsWith("]")) leaders = line;
const processes = listProcesses();
for (const pid of JSON.parse(leaders) as number[])
  signalFamily(pid, "SIGKILL", processes, new Set());
