// A scene hears keys only while its canvas has the focus, which every click on the page takes away.

/** These work the page itself. */
const PAGE_KEYS = /^(Tab|Enter|Space|Escape|Shift|Control|Alt|Meta)/;
const CONTROLS = "body > header, #bar, #weather, #gallery, #message";

const canvas = (): HTMLElement | null => document.querySelector("canvas.sea");

export const focusPicture = (): void => canvas()?.focus({ preventScroll: true });

export function keepKeysForScene(): void {
  // A click from the keyboard has no count, and keeps its place. A list needs the focus while it is open.
  addEventListener("click", ({ target, detail }) => {
    if (detail > 0 && target instanceof Element && target.closest(CONTROLS) && !target.closest("select")) focusPicture();
  });
  let isPointing = false;
  addEventListener("pointerdown", () => (isPointing = true), true);
  addEventListener("change", ({ target }) => isPointing && (target as Element).closest(CONTROLS) && focusPicture());
  addEventListener("keydown", (event) => {
    const focused = document.activeElement!;
    isPointing = false;
    const isIdle = focused === document.body || (focused.matches("button, a") && focused.closest(CONTROLS));
    if (!isIdle || !event.isTrusted || PAGE_KEYS.test(event.code) || event.ctrlKey || event.metaKey) return;
    focusPicture();
    canvas()?.dispatchEvent(new KeyboardEvent("keydown", event));
  });
}
