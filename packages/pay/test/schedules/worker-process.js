import * as library from "@x/pay";
import { runJob } from "./workers.js";

process.on("message", async ({ job, rpcUrl }) => {
  process.send(await runJob(library, job, { rpcUrl }));
});
