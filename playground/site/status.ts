import { find } from "./dom";

const NOTE_MILLISECONDS = 9000;

const [loading, message] = [find("#loading"), find("#message")];
let timer: number | undefined;

export const describe = (error: unknown): string => (error instanceof Error ? error.message : String(error)).replace("babylon-ocean: ", "");

/** Resolves once the browser has had a chance to paint it, since the next step may hold the thread. */
export function showProgress(step: string, share: number): Promise<void> {
  loading.hidden = false;
  find("#loading span").textContent = `${step}…`;
  find<HTMLProgressElement>("#loading progress").value = share;
  return new Promise((resolve) => setTimeout(resolve, 20));
}

export function hideProgress(): void {
  loading.hidden = true;
}

export function hideMessage(): void {
  clearTimeout(timer);
  message.hidden = true;
}

function show(text: string, className: string): void {
  clearTimeout(timer);
  Object.assign(message, { hidden: false, className });
  find("#message p").textContent = text;
}

export function showNote(text: string): void {
  show(text, "");
  timer = window.setTimeout(hideMessage, NOTE_MILLISECONDS);
}

/** It stays until it is dismissed, or something else is loaded. */
export function showError(error: unknown): void {
  show(describe(error), "error");
}

find("#message button").onclick = hideMessage;
