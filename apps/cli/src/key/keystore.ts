import { ApiError } from "@x/onchain/descripex";
import { isKeystoreJson } from "ethers/wallet";
import { usageError } from "../failure.js";
import { readText } from "../read/read-text.js";
import { ask, canAsk } from "../terminal/ask.js";
import { decryptKeystore } from "./decrypt-keystore.js";

const KEYSTORE = "the file after --keystore";

/** The key in a version 3 keystore, as geth, Foundry and ethers write them. */
export async function openKeystore(path: string, passwordFile?: string): Promise<string> {
  const json = await readText(path, 1, KEYSTORE);
  if (!isKeystoreJson(json)) {
    const advice = json.includes("{")
      ? "This one is damaged, or of another kind"
      : "For a key in hex, use --key-file";
    throw new ApiError(
      "invalid_keystore",
      `Expected a version 3 JSON keystore in ${KEYSTORE}. ${advice}.`,
    );
  }
  const password = await readPassword(passwordFile);
  // ethers normalises a password and geth does not, and `echo x > file` on Windows adds a space.
  for (const spelling of new Set([password, password.normalize("NFKC"), password.trim()])) {
    const key = await decryptKeystore(JSON.parse(json), Buffer.from(spelling)).catch(() => {
      // A library's own message may quote the file.
      throw new ApiError("invalid_keystore", `Cannot decrypt ${KEYSTORE}: it is damaged.`);
    });
    if (key !== undefined) return key;
  }
  const which = password === "" ? "An empty password" : "The password";
  throw new ApiError("wrong_password", `${which} does not open the keystore.`);
}

async function readPassword(file: string | undefined): Promise<string> {
  if (file !== undefined) {
    const text = await readText(file, 1, "the file after --password-file");
    return text.split("\n", 1)[0] ?? "";
  }
  const variable = process.env.ONCHAIN_KEYSTORE_PASSWORD;
  if (variable !== undefined) return variable;
  if (canAsk()) return ask("Keystore password: ", { hidden: true });
  throw usageError(
    "The keystore needs a password. Pass --password-file or set ONCHAIN_KEYSTORE_PASSWORD.",
  );
}
