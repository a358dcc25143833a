// Ids and batches are compared by how they look. ASCII stands for itself alone: ids in base 64 or
// base 58 differ in nothing but "a" and "A", or "l" and "I".

// After each character, those that common fonts draw the same. They are chosen from Unicode's list of
// confusables (UTS #39), without those that a reader does tell apart, such as "б" and "6".
const HOMOGLYPHS = `
  AΑАᎪꓮ BΒВᏴꓐꞴ CϹСᏟꓚⲤ DᎠꓓ EΕЕᎬꓰⴹ FϜꓝ GԌᏀꓖ HΗНᎻꓧⲎ IΙІӀꓲⲒⵏ JͿЈᎫꓙ KΚКᏦꓗⲔ LᏞꓡ MΜϺМᎷꓟⲘ
  NΝꓠⲚ OΟОՕꓳⲞⵔ PΡРᏢꓑⲢ QԚ RᏒꓣ SЅՏᏚꓢ TΤТᎢꓔⲦ UՍꓴᑌ VѴᏙꓦᐯ WԜᎳꓪ XΧХꓫⲬⵝ YΥҮꓬⲨ ZΖᏃꓜ
  aаɑ cсϲᴄⲥ dԁ eе gɡց hһհ iі jϳј lӏ nո oοоօᴏⲟ pрρⲣ qԛ sѕꜱ uυսᴜ vνѵᴠ wԝᴡ xх yуү zᴢ 3З
  ΓГ ΠП ΦФ Δ∆ Σ∑ κкĸ ÐĐƉ ÆӔ æӕ əәǝ ƏӘ ßꞵ °º˚ ·∙⋅・
  '‘’‛′ʹʻʼˈꞌ´ "“”‟″ʺ ,‚ꓹ .ꓸ :∶꞉։˸ꓽ /⁄∕⧸ \\∖⧵ |∣ǀ│ !ǃ *∗ ~∼˜ ^ˆ -⁃˗ー─
  カ力 ロ口 ニ二 エ工 タ夕 ト卜 ハ八 ヘへ
  \u0643\u06A9 \u0647\u06C1
  \u0660\u06F0 \u0661\u06F1 \u0662\u06F2 \u0663\u06F3 \u0667\u06F7 \u0668\u06F8 \u0669\u06F9
  \u0327\u0326`;

// Unicode counts these as forms of plain letters and digits, but nobody takes "x²" for "x2".
const RAISED_OR_ENCLOSED =
  /[\p{No}ª℠™\u02B0-\u02B8\u02E0-\u02E4\u1D2C-\u1DBF\u2070-\u209F\u2460-\u24FF\u3200-\u32FF\u{1F100}-\u{1F2FF}]/u;
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\uFFFC\u{1D159}]/u;
// With the Braille pattern that has no dots.
const BLANK = /[\s\u2800]/;
const STRAIGHT_DASH = /(?![〜〰⁓゠⹀᐀⸗])\p{Dash}/u;
// The Persian yeh has the Arabic one's dots before a letter, and none at the end of a word.
const PERSIAN_YEH = /\u06CC(?=(\p{M}*\p{L})?)/gu;
const NOT_ASCII = /[^ -~]/gu;

let prototypes: Map<string, string> | undefined;

/** The same text for two labels that a person cannot tell apart. For a label in ASCII it is that label. */
export function appearanceOf(label: string): string {
  if (label.search(NOT_ASCII) === -1) return label;
  // Marks that an invisible character kept apart are sorted only the second time.
  const plain = label.normalize("NFD").replace(NOT_ASCII, prototypeOf).normalize("NFD").trim();
  return plain.replace(PERSIAN_YEH, (_, letter) => (letter === undefined ? "\u0649" : "\u064A"));
}

/** A label in quotes, with escapes that show how it differs from one that looks the same. */
export function spellOut(label: string): string {
  return JSON.stringify(label).replace(
    NOT_ASCII,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

function prototypeOf(character: string): string {
  prototypes ??= new Map(
    HOMOGLYPHS.split(/\s+/).flatMap(([first = "", ...others]) =>
      others.map((other) => [other, first]),
    ),
  );
  const known = prototypes.get(character);
  if (known !== undefined) return known;
  if (INVISIBLE.test(character)) return "";
  if (BLANK.test(character)) return " ";
  if (RAISED_OR_ENCLOSED.test(character)) return character;
  if (STRAIGHT_DASH.test(character)) return "-";
  const plain = character.normalize("NFKD");
  return plain === character ? character : plain.replace(NOT_ASCII, prototypeOf);
}
