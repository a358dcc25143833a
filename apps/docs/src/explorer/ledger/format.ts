const BRIEF_LENGTH = 14;

/** An amount in full, with `decimals` of its digits behind the point. */
export function exactAmount(amount: bigint, decimals: number): string {
  const size = amount < 0n ? -amount : amount;
  const unit = 10n ** BigInt(decimals);
  const fraction = `${size % unit}`.padStart(decimals, "0").replace(/0+$/, "");
  const whole = (size / unit).toLocaleString("en-US");
  return `${amount < 0n ? "−" : ""}${whole}${fraction && `.${fraction}`}`;
}

/** An amount that fits on an arrow. It starts with ≈ if any digit was lost. */
export function briefAmount(amount: bigint, decimals: number): string {
  const exact = exactAmount(amount, decimals);
  if (exact.length <= BRIEF_LENGTH) return exact;
  const digits = `${amount}`;
  const exponent = digits.length - decimals - 1;
  if (exponent >= -3 && exponent < 9) {
    const kept = Math.max(2, 3 - exponent);
    return `≈${exactAmount(amount / 10n ** BigInt(decimals - kept), kept)}`;
  }
  const mark = /[1-9]/.test(digits.slice(4)) ? "≈" : "";
  const head = digits.slice(0, 4);
  return `${mark}${exactAmount(BigInt(head), head.length - 1)}e${exponent}`;
}

/** Such as `1 log` or `1,200 logs`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A short form of each address. Look-alikes, which scammers mint, get digits until they differ. */
export function shortForms(addresses: Iterable<string>): Map<string, string> {
  const forms = new Map<string, string>();
  let waiting = [...new Set(addresses)];
  for (let size = 4; waiting.length > 0; size += 2) {
    const uses = new Map<string, number>();
    for (const address of waiting) {
      const form = size < 20 ? `${address.slice(0, 2 + size)}…${address.slice(-size)}` : address;
      forms.set(address, form);
      uses.set(form.toLowerCase(), (uses.get(form.toLowerCase()) ?? 0) + 1);
    }
    if (size >= 20) break;
    waiting = waiting.filter((address) => uses.get(forms.get(address)?.toLowerCase() ?? "") !== 1);
  }
  return forms;
}
