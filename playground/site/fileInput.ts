import { find } from "./dom";

/** Hands on the files that are dropped on the page or chosen with the button. */
export function listenForFiles(use: (files: File[]) => void): void {
  const [hint, input] = [find("#drop"), find<HTMLInputElement>("#files")];
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    hint.hidden = false;
  });
  addEventListener("dragleave", ({ relatedTarget }) => (hint.hidden ||= !relatedTarget));
  addEventListener("drop", (event) => {
    hint.hidden = true;
    if (!hasFiles(event)) return;
    event.preventDefault();
    use([...event.dataTransfer!.files]);
  });
  find("#open-files").onclick = () => input.click();
  input.onchange = () => {
    if (input.files!.length > 0) use([...input.files!]);
    // Otherwise the same file, once mended, could not be chosen again.
    input.value = "";
  };
}
