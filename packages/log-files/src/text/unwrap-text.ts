const FENCE = /^```\w*$/gm;
const FENCE_SO_FAR = /^`{1,3}\w{0,40}$/;

/**
 * Text without the marks that joining files leaves inside it, or the Markdown fence that comes with
 * a copy from a chat or an issue. Every line keeps its number.
 */
export async function* unwrapText(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let held = "";
  // Stands before a piece that starts in the middle of a line, where no fence can start.
  let lead = "";
  for await (const piece of pieces) {
    let text = held + piece.replaceAll("\uFEFF", "");
    held = "";
    if (text.includes("`")) {
      const led = lead + text;
      const lastLine = led.slice(led.lastIndexOf("\n") + 1);
      const lines = led.slice(0, led.length - lastLine.length).replace(FENCE, "");
      if (FENCE_SO_FAR.test(lastLine)) held = lastLine;
      text = (held === "" ? lines + lastLine : lines).slice(lead.length);
    }
    if (text === "") continue;
    lead = text.endsWith("\n") ? "" : " ";
    yield text;
  }
  yield held.replace(FENCE, "");
}
