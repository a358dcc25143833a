// What a column or a key is called when it names a payment's chain or its sender.

const CHAIN =
  /^(evm|payment|payout|token|source|from|to|target|dest|destination)?((block)?chain|network)(id|name|number)?$|^caip2(id)?$/;
const SENDER =
  /^(from|(pay|paid|send|sent)from|sender|payer)(address|addr|account|wallet|walletaddress|name)?$|^(source|sending|paying|funding)(address|account|wallet)$/;

const NOT_OF_ACCOUNT =
  /(on|off)chain|fee|gas|cost|amount|value|total|balance|count$|confirm|number/;

/** Whether a title such as "Chain ID", "from_address" or "Recipient chain" may name a chain or a sender. */
export function accountPartOf(title: string): "chain" | "sender" | null {
  const key = keyOf(title);
  if (CHAIN.test(key)) return "chain";
  if (SENDER.test(key)) return "sender";
  if (NOT_OF_ACCOUNT.test(key.replace("account", ""))) return null;
  return /chain|network/.test(key)
    ? "chain"
    : /sender|(?<!tax)payer|(paid|sent)by|^from/.test(key)
      ? "sender"
      : null;
}

/** Whether a title can mean nothing but a chain or a sender, unlike "Hotel chain". */
export function isPlainAccountTitle(title: string): boolean {
  return CHAIN.test(keyOf(title)) || SENDER.test(keyOf(title));
}

function keyOf(title: string): string {
  return title.toLowerCase().replace(/[^a-z0-9]/g, "");
}
