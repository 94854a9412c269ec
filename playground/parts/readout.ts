import type { Scene } from "@babylonjs/core";
import { AdvancedDynamicTexture, Control, TextBlock, Rectangle } from "@babylonjs/gui";

/** A box of text at the top right of the picture, and the layer that it is on. */
export function createReadout(scene: Scene, lines: number): { layer: AdvancedDynamicTexture; box: Rectangle; label: TextBlock } {
  const layer = AdvancedDynamicTexture.CreateFullscreenUI("readout", true, scene);
  layer.layer!.applyPostProcess = false;
  const box = Object.assign(new Rectangle(), { width: "250px", height: `${16 + 19 * lines}px`, left: -10, top: 10, thickness: 0, cornerRadius: 6, background: "#0b1c2ccc" });
  box.horizontalAlignment = Control.HORIZONTAL_ALIGNMENT_RIGHT;
  box.verticalAlignment = Control.VERTICAL_ALIGNMENT_TOP;
  const label = Object.assign(new TextBlock(), { color: "#eaf2f8", fontSize: 15 });
  layer.addControl(box.addControl(label));
  return { layer, box, label };
}

export const degrees = (radians: number): string => `${Math.abs((radians * 180) / Math.PI).toFixed(1)}°`;
