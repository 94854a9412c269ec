import { KeyboardEventTypes, type Scene } from "@babylonjs/core";
import { Button, Control, type AdvancedDynamicTexture } from "@babylonjs/gui";

const BUTTONS: [symbol: string, keys: string[], column: number, row: number][] = [
  ["▲", ["ArrowUp", "KeyW"], 1, 1],
  ["▼", ["ArrowDown", "KeyS"], 1, 0],
  ["◀", ["ArrowLeft", "KeyA"], 2, 0],
  ["▶", ["ArrowRight", "KeyD"], 0, 0],
];

const DEAD_ZONE = 0.12;

const isTouch = (): boolean => matchMedia("(pointer: coarse)").matches;

/** What this visitor steers with, for a hint. */
export const helmName = (): string => (isTouch() ? "the buttons on the screen" : "the arrow keys, WASD or a gamepad");

const gamepad = (): Gamepad | undefined => navigator.getGamepads?.().find((pad) => pad !== null) ?? undefined;

function stick(axis: number): number {
  const lean = gamepad()?.axes[axis] ?? 0;
  return Math.abs(lean) > DEAD_ZONE ? lean : 0;
}

/** Something to do with a key, a gamepad's button or a button on the screen. `index` is that of both buttons. */
export function createAction(scene: Scene, layer: AdvancedDynamicTexture, label: string, key: string, index: number, act: () => void): void {
  const button = Button.CreateSimpleButton(label, isTouch() ? label : `${label} (${key.replace("Key", "")})`);
  Object.assign(button, { width: "136px", height: "48px", left: 10, top: -10 - 52 * index, fontSize: 15, color: "#eaf2f8", background: "#0b1c2ccc", thickness: 0, cornerRadius: 6 });
  button.horizontalAlignment = Control.HORIZONTAL_ALIGNMENT_LEFT;
  button.verticalAlignment = Control.VERTICAL_ALIGNMENT_BOTTOM;
  button.onPointerDownObservable.add(act);
  layer.addControl(button);
  scene.onKeyboardObservable.add(({ type, event }) => type === KeyboardEventTypes.KEYDOWN && event.code === key && !event.repeat && act());
  let wasPressed = false;
  scene.onBeforeRenderObservable.add(() => {
    const isPressed = gamepad()?.buttons[index]?.pressed ?? false;
    if (isPressed && !wasPressed) act();
    wasPressed = isPressed;
  });
}

/** Arrow keys, WASD, a gamepad's left stick and buttons on the screen. `ahead` and `right` are from -1 to 1. */
export function createHelm(scene: Scene, layer: AdvancedDynamicTexture): { readonly ahead: number; readonly right: number } {
  const held = BUTTONS.map(() => 0);
  BUTTONS.forEach(([symbol, keys, column, row], index) => {
    const button = Button.CreateSimpleButton(symbol, symbol);
    Object.assign(button, { width: "48px", height: "48px", left: -10 - 52 * column, top: -10 - 52 * row, color: "#eaf2f8", background: "#0b1c2ccc", thickness: 0, cornerRadius: 6 });
    button.horizontalAlignment = Control.HORIZONTAL_ALIGNMENT_RIGHT;
    button.verticalAlignment = Control.VERTICAL_ALIGNMENT_BOTTOM;
    button.onPointerDownObservable.add(() => (held[index] = 1));
    button.onPointerUpObservable.add(() => (held[index] = 0));
    layer.addControl(button);
    scene.onKeyboardObservable.add(({ type, event }) => {
      if (keys.includes(event.code)) held[index] = type === KeyboardEventTypes.KEYDOWN ? 1 : 0;
    });
  });
  const engine = scene.getEngine();
  engine.onCanvasBlurObservable.add(() => held.fill(0));
  engine.getRenderingCanvas()?.focus();
  return {
    get ahead() {
      return held[0] - held[1] || -stick(1);
    },
    get right() {
      return held[3] - held[2] || stick(0);
    },
  };
}
