import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { ApiError } from "@x/onchain/descripex";

/** Whether a person can both see a question and answer it. */
export function canAsk(): boolean {
  return process.stdin.isTTY === true && process.stderr.isTTY === true;
}

/** One line typed at the terminal. With `hidden`, it is not shown as it is typed. */
export function ask(question: string, { hidden = false } = {}): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const output = hidden ? nowhere : process.stderr;
  const lines = createInterface({ input: process.stdin, output, terminal: true, historySize: 0 });
  if (hidden) process.stderr.write(question);
  return new Promise((resolve, reject) => {
    const cancel = (): void => {
      process.stderr.write("\n");
      reject(new ApiError("aborted", "Stopped at the prompt. Nothing was signed or sent."));
    };
    lines.once("close", cancel);
    lines.question(question, (answer) => {
      lines.off("close", cancel).close();
      if (hidden) process.stderr.write("\n");
      resolve(answer);
    });
  });
}
