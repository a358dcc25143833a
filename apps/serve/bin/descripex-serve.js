#!/usr/bin/env node
// A package manager links a command only if its file exists, and dist does not before a build.
import { main } from "../dist/main.js";

await main(process.argv.slice(2));
