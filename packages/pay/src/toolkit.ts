// For programs that host @x/pay, such as a command or a server. These are not in the manifest.

export { checkPayments, checkSetup } from "./functions/host-checks.js";
export { appearanceOf } from "./labels/appearance.js";
