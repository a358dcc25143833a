import { serveStdio } from "../dist/index.js";
import { openShop } from "./shop.js";

await serveStdio(openShop().library, { flat: true });
