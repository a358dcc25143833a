#!/usr/bin/env node
// This file is committed, so that an install can link the command before dist exists.
import { main } from "../dist/cli.js";

process.exitCode = await main(process.argv.slice(2));
