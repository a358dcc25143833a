// Under each Latin letter, the Greek, Cyrillic, Lisu and Cherokee letters, small capitals and signs
// that pass for it. "I", "l" and "1" are one shape, and so are "O" and "0".
const SHAPES: Readonly<Record<string, string>> = {
  a: "ΑαАаꓮᎪᴀɑ",
  b: "ΒВвЬꓐᏴʙ₿",
  c: "ϹϲСсꓚᏟᴄ",
  d: "ԀԁꓓᎠᴅĐÐ",
  e: "ΕЕеꓰᎬᴇΞ",
  f: "Ϝꓝꜰ",
  g: "ԌꓖᏀɢ",
  h: "ΗНнһꓧᎻʜ",
  i: "lL1|ΙιІіӀӏꓲꓡᎥᏞɪʟı",
  j: "ЈјꓙᎫᴊ",
  k: "ΚκКкꓗᏦᴋ",
  m: "ΜМмꓟᎷᴍ",
  n: "Νꓠɴ",
  o: "0ΟοОоՕօꓳᴏ",
  p: "ΡρРрꓑᏢᴘ",
  q: "Ԛԛ",
  r: "ꓣᎡᏒʀ",
  s: "5$ЅѕՏꓢᏚᏕꜱ",
  t: "ΤτТтꓔᎢᴛ₮",
  u: "υՍսꓴᑌᴜ",
  v: "νѴѵꓦᏙᴠ",
  w: "ԜԝꓪᎳᴡ",
  x: "ΧχХхꓫ",
  y: "ΥУуҮүꓬʏ",
  z: "ΖꓜᏃᴢ",
};

/** A test of whether a symbol is one of these names, or would pass for one at a glance. */
export function imitationTest(names: Iterable<string>): (symbol: string) => boolean {
  const letters = new Map(
    Object.entries(SHAPES).flatMap(([letter, shapes]) => [...shapes].map((s) => [s, letter])),
  );
  const toLetters = (text: string): string =>
    [...text].map((character) => letters.get(character) ?? character).join("");
  const skeletonOf = (text: string): string =>
    // Once before decomposing too, which would turn some of the shapes into others.
    toLetters(toLetters(text).normalize("NFKD"))
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]|\p{Default_Ignorable_Code_Point}/gu, "");
  const skeletons = new Set([...names].map(skeletonOf));
  skeletons.delete("");

  return (symbol) => {
    // A "$" may stand for an S, or be a ticker's mark.
    const readings = [symbol, symbol.replaceAll("$", "")].map(skeletonOf);
    return readings.some((reading) => skeletons.has(reading) || fitsAny(reading, skeletons));
  };
}

// No table has every shape, so a foreign letter among Latin ones may stand for any letter.
function fitsAny(skeleton: string, skeletons: ReadonlySet<string>): boolean {
  const foreign = /[^a-z\d]/gu;
  const latinCount = skeleton.replace(foreign, "").length;
  const length = [...skeleton].length;
  if (latinCount === length || latinCount * 2 < length) return false;
  const pattern = new RegExp(`^${skeleton.replace(foreign, ".")}$`, "u");
  return [...skeletons].some((name) => pattern.test(name));
}
