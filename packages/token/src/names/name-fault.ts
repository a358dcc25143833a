const LONGEST_NAME = 64;

/** The form in which two names are compared. */
export function foldName(name: string): string {
  return name.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();
}

/** Why a text cannot be a name, in words that follow it; or `null` if it can. */
export function nameFault(name: string, coin = "ETH"): string | null {
  const folded = foldName(name);
  if (folded === "") return "is empty";
  if (name.length > LONGEST_NAME) return `is longer than ${LONGEST_NAME} characters`;
  if (/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/u.test(name)) return "has a character that does not print";
  if (/^(eth|ether|gwei|wei|units?)$/.test(folded)) return "is a unit's word";
  if (folded === coin.toLowerCase()) return "is the word for the chain's coin";
  if (/^(0x)?[\da-f]{20}/.test(folded)) return "looks like an address";
  // Any of these would give some amount's text a second reading.
  if (folded.includes("#")) return 'has a "#", which marks a token id';
  if (/^[\d.,'’]+( |$)/.test(folded)) return "starts with a number that stands alone";
  if (/^[-−–(] ?[\d.,]/.test(folded)) return "starts like a negative number";
  return /^(units?|of)( |$)/.test(folded) ? "starts with a word that amounts use" : null;
}
