import { KeyboardEventTypes, type Scene } from "@babylonjs/core";
import { Button, Control, type AdvancedDynamicTexture } from "@babylonjs/gui";

const BUTTONS: [symbol: string, keys: string[], column: number, row: number][] = [
  ["▲", ["ArrowUp", "KeyW"], 1, 1],
  ["▼", ["ArrowDown", "KeyS"], 1, 0],
  ["◀", ["ArrowLeft", "KeyA"], 2, 0],
  ["▶", ["ArrowRight", "KeyD"], 0, 0],
];

/** Arrow keys, WASD and buttons on the screen. `ahead` and `right` are -1, 0 or 1 for what is held down. */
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
      return held[0] - held[1];
    },
    get right() {
      return held[3] - held[2];
    },
  };
}
