import * as programs from "./programs.js";

globalThis.programs = programs;
