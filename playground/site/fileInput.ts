import { find } from "./dom";

/** More than any model has, and few enough to list at once. */
const MAX_FILES = 500;

/** Adds a file, or all that a folder holds. */
async function collect(entry: FileSystemEntry, files: File[]): Promise<void> {
  if (files.length >= MAX_FILES) throw new Error(`The folder holds over ${MAX_FILES} files. Drop the ones that you want.`);
  if (entry.isFile) return void files.push(await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle)));
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // Each call gives a part of the list.
  const next = (): Promise<FileSystemEntry[]> => new Promise((...settle) => reader.readEntries(...settle));
  for (let part = await next(); part.length > 0; part = await next()) {
    for (const child of part) if (!child.name.startsWith(".")) await collect(child, files);
  }
}

/** The items can be asked for only during the event, so that is done at once. */
function filesOf({ items }: DataTransfer): () => Promise<File[]> {
  const dropped = [...items].filter(({ kind }) => kind === "file").map((item) => [item.webkitGetAsEntry(), item.getAsFile()] as const);
  return async () => {
    const files: File[] = [];
    for (const [entry, file] of dropped) {
      if (entry?.isDirectory) await collect(entry, files);
      else if (file) files.push(file);
    }
    if (files.length === 0) throw new Error(`${dropped[0]?.[0]?.name ?? "The folder"}: it holds no files.`);
    return files;
  };
}

/** Hands on the files that are dropped on the page or chosen with the button. */
export function listenForFiles(use: (list: () => Promise<File[]>) => void): void {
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
    use(filesOf(event.dataTransfer!));
  });
  find("#open-files").onclick = () => input.click();
  input.onchange = () => {
    const files = [...input.files!];
    if (files.length > 0) use(async () => files);
    // Otherwise the same file, once mended, could not be chosen again.
    input.value = "";
  };
}
