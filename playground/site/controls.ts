import type { OceanSystem } from "babylon-ocean";
import { changed, writeSettings, type Settings } from "./address";
import { create, find } from "./dom";
import { KNOBS, type Knob } from "./knobs";
import { describe, showError } from "./status";

const BLEND_SECONDS = 4;

function createSlider(ocean: OceanSystem, knob: Knob): HTMLElement {
  const { key, label, minimum, maximum, step, unit } = knob;
  const slider = create("input", { type: "range", name: key, ariaLabel: label, min: String(minimum), max: String(maximum), step: String(step) });
  const figure = create("span", { className: "figure" });
  const showFigure = (): unknown => (figure.textContent = `${slider.value}${unit}`);
  const follow = (): void => {
    if (slider.matches(":active")) return;
    slider.valueAsNumber = knob.read(ocean);
    showFigure();
  };
  slider.oninput = showFigure;
  // A change of sea costs a solve of the surf, so it waits for the end of the drag.
  slider.onchange = () => {
    try {
      knob.write(ocean, slider.valueAsNumber, BLEND_SECONDS);
      writeSettings(changed({ [key]: slider.value }));
    } catch (error) {
      showError(error);
      follow();
    }
  };
  ocean.onSeaChangedObservable.add(follow);
  follow();
  return create("label", {}, create("span", { textContent: label }), figure, slider);
}

/** Sets the weather that an address asks for, and returns what is wrong with the settings that were left out. */
export function applyKnobs(ocean: OceanSystem, settings: Settings): string[] {
  return KNOBS.filter(({ key }) => settings.has(key)).flatMap(({ key, minimum, maximum, write }) => {
    const value = Number(settings.get(key)!.trim() || NaN);
    try {
      if (!(value >= minimum && value <= maximum)) throw new RangeError(`it must be a number from ${minimum} to ${maximum}.`);
      write(ocean, value, 0);
      return [];
    } catch (error) {
      settings.delete(key);
      return [`The link's "${key}" is left out: ${describe(error)}`];
    }
  });
}

export function showWeather(ocean: OceanSystem): void {
  find("#weather").replaceChildren(...KNOBS.map((knob) => createSlider(ocean, knob)));
}
