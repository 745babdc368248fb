import { byId } from "./dom.js";

/** Reports each file that is opened with the button or dropped anywhere on the page. */
export function watchForFiles(onFile: (file: File) => void): void {
  watchButton(onFile);
  watchDrops(onFile);
}

function watchButton(onFile: (file: File) => void): void {
  const picker = byId<HTMLInputElement>("file");
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    // Otherwise the same file could not be opened twice in a row.
    picker.value = "";
    if (file) onFile(file);
  });
}

function watchDrops(onFile: (file: File) => void): void {
  const hint = byId("drop-hint");
  interceptFileDrag("dragover", () => (hint.hidden = false));
  hint.addEventListener("dragleave", () => (hint.hidden = true));
  interceptFileDrag("drop", ({ files }) => {
    hint.hidden = true;
    if (files[0]) onFile(files[0]);
  });
}

/** CodeMirror would insert the file at the pointer, and read it as UTF-8. */
function interceptFileDrag(type: "dragover" | "drop", handle: (data: DataTransfer) => void): void {
  const listener = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    handle(event.dataTransfer);
  };
  window.addEventListener(type, listener, { capture: true });
}
