// What a column or a key is called when it names a payment's chain or its sender.

const CHAIN =
  /^(evm|payment|payout|token|source|from|to|target|dest|destination)?((block)?chain|network)(id|name|number)?$|^caip2(id)?$/;
const SENDER =
  /^(from|(pay|paid|send|sent)from|sender|payer)(address|addr|account|wallet|walletaddress|name)?$|^(source|sending|paying|funding)(address|account|wallet)$/;

/** Whether a title such as "Chain ID" or "from_address" names a chain or a sender. */
export function accountPartOf(title: string): "chain" | "sender" | null {
  const key = title.toLowerCase().replace(/[^a-z0-9]/g, "");
  if (CHAIN.test(key)) return "chain";
  return SENDER.test(key) ? "sender" : null;
}
