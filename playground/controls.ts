import { AdvancedDynamicTexture, Control, Slider, StackPanel, TextBlock } from "@babylonjs/gui";
import type { OceanSystem } from "babylon-ocean";

/** Sliders for the weather. A change of sea is blended over a few seconds. */
export function addSeaControls(ocean: OceanSystem): void {
  const panel = new StackPanel();
  Object.assign(panel, { width: "200px", left: 10, top: -10, background: "#0b1c2ccc" });
  panel.horizontalAlignment = Control.HORIZONTAL_ALIGNMENT_LEFT;
  panel.verticalAlignment = Control.VERTICAL_ALIGNMENT_BOTTOM;
  AdvancedDynamicTexture.CreateFullscreenUI("controls", true, ocean.getScene()).addControl(panel);

  function addSlider(name: string, minimum: number, maximum: number, value: number, apply: (value: number) => void): void {
    const label = Object.assign(new TextBlock(), { text: `${name}: ${value.toFixed(1)}`, height: "24px", color: "#eaf2f8", fontSize: 13 });
    const slider = Object.assign(new Slider(), { minimum, maximum, height: "18px", width: "184px", color: "#6cb6e8", background: "#24425c", isThumbCircle: true });
    slider.value = value;
    slider.onValueChangedObservable.add((chosen) => (label.text = `${name}: ${chosen.toFixed(1)}`));
    slider.onPointerUpObservable.add(() => {
      try {
        apply(slider.value);
      } catch {
        label.text = `${name}: not possible here`;
      }
    });
    panel.addControl(label).addControl(slider);
  }

  const { beaufort = 4, windDirection = 0, choppiness = 1, level = 0 } = ocean.model.options;
  const blend = { duration: 4 };
  const fromTable = { windSpeed: null, significantHeight: null, peakPeriod: null };
  addSlider("Beaufort", 0, 12, beaufort, (value) => ocean.setSea({ ...fromTable, beaufort: value }, blend));
  addSlider("Wind direction", -Math.PI, 2 * Math.PI, windDirection, (value) => ocean.setSea({ windDirection: value }, blend));
  addSlider("Choppiness", 0, 2, choppiness, (value) => ocean.setSea({ choppiness: value }, blend));
  addSlider("Tide", -2, 2, level, (value) => ocean.setSea({ level: value }, blend));
  addSlider("Cloud", 0, 1, ocean.cloudCover, (value) => (ocean.cloudCover = value));
}
