import { fileURLToPath } from "node:url";

const folder = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The checkout's top folder. */
export const ROOT = folder("../../../../");

/** This package. */
export const APP = folder("../../");

/** The built site. */
export const SITE = folder("../../dist/site/");
