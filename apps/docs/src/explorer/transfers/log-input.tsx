import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Source } from "../ledger/reading.js";

// A text box takes seconds to lay out megabytes, so a longer paste goes past it.
const BOX_LIMIT = 100_000;

interface Props {
  readonly onSources: (sources: Source[]) => void;
  readonly onSample: () => void;
}

/** Takes logs that are typed, pasted, chosen, or dropped anywhere on the page. */
export function LogInput({ onSources, onSample }: Props): VNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [isDragging, setDragging] = useState(false);

  const clear = (): void => box.current?.form?.reset();
  const takeText = (content: string): void => onSources([{ name: "Pasted text", content }]);
  const takeFiles = (files: readonly File[]): void => {
    if (files.length === 0) return;
    clear();
    onSources(files.map((file) => ({ name: file.name, content: file })));
  };

  useEffect(() => {
    const stop = new AbortController();
    const listen = (type: "dragover" | "dragleave" | "drop"): void => {
      const handle = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        setDragging(type === "dragover");
        if (type === "drop") takeFiles([...event.dataTransfer.files]);
      };
      addEventListener(type, handle, { signal: stop.signal });
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) listen(type);
    return () => stop.abort();
  }, []);

  return (
    <form
      class={isDragging ? "card log-input dragging" : "card log-input"}
      onSubmit={(event) => {
        event.preventDefault();
        takeText(box.current?.value ?? "");
      }}
    >
      <p>
        <label for="logs">Paste logs, or drop files on the page.</label>{" "}
        <span class="muted">They are read in your browser, and sent nowhere.</span>
      </p>
      <textarea
        id="logs"
        ref={box}
        rows={2}
        spellcheck={false}
        autocomplete="off"
        placeholder="An eth_getLogs reply, a receipt, JSON Lines or a CSV export"
        onPaste={(event) => {
          const text = event.clipboardData?.getData("text") ?? "";
          if (text.length <= BOX_LIMIT) return;
          event.preventDefault();
          clear();
          takeText(text);
        }}
        onInput={({ inputType, currentTarget }) => {
          if (/^insertFrom(Paste|Drop)$/.test(inputType)) takeText(currentTarget.value);
        }}
      />
      <div class="row">
        <button type="submit" class="primary">
          Show
        </button>
        <button type="button" onClick={() => picker.current?.click()}>
          Choose files
        </button>
        <button type="reset" onClick={onSample}>
          Sample
        </button>
      </div>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => takeFiles([...(currentTarget.files ?? [])])}
      />
    </form>
  );
}
