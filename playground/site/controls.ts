import { AdvancedDynamicTexture, Button, Control, Rectangle, Slider, StackPanel, TextBlock } from "@babylonjs/gui";
import type { OceanSystem } from "babylon-ocean";
import { changed, writeSettings, type Settings } from "./address";
import { KNOBS, type Knob } from "./knobs";
import { describe, showError } from "./status";

const BLEND_SECONDS = 4;
const [WIDTH, MARGIN] = [200, 12];
const [LEFT, RIGHT] = [Control.HORIZONTAL_ALIGNMENT_LEFT, Control.HORIZONTAL_ALIGNMENT_RIGHT];

function createText(text: string, textHorizontalAlignment: number, color = "#eaf2f8"): TextBlock {
  return Object.assign(new TextBlock(), { text, color, textHorizontalAlignment, fontSize: 13, paddingLeft: MARGIN, paddingRight: MARGIN });
}

function createRow(ocean: OceanSystem, knob: Knob, sliderHeight: number): Control[] {
  const { key, label, minimum, maximum, step, unit } = knob;
  const figure = createText("", RIGHT, "#9db2c4");
  const heading = Object.assign(new Rectangle(), { height: "20px", thickness: 0 }).addControl(createText(label, LEFT)).addControl(figure);
  const slider = Object.assign(new Slider(key), { minimum, maximum, width: `${WIDTH - 2 * MARGIN}px`, height: `${sliderHeight}px`, barOffset: `${sliderHeight / 2 - 2}px` });
  Object.assign(slider, { color: "#6cc0f5", background: "#35536e", borderColor: "transparent", thumbWidth: "15px", isThumbCircle: true });

  const chosen = (): number => Number((Math.round(slider.value / step) * step).toFixed(2));
  const showFigure = (): unknown => (figure.text = `${chosen()}${unit}`);
  const follow = (): void => {
    slider.value = knob.read(ocean);
    showFigure();
  };
  slider.onValueChangedObservable.add(showFigure);
  // A change of sea costs a solve of the surf, so it waits for the end of the drag.
  slider.onPointerUpObservable.add(() => {
    try {
      knob.write(ocean, chosen(), BLEND_SECONDS);
      writeSettings(changed({ [key]: String(chosen()) }));
    } catch (error) {
      showError(error);
      follow();
    }
  });
  ocean.onSeaChangedObservable.add(follow);
  follow();
  return [heading, slider];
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
      return [`The link's "${key}" is left out: ${describe(error)}`];
    }
  });
}

/** Sliders for the weather, folded away on a small canvas. */
export function addSeaControls(ocean: OceanSystem): void {
  const scene = ocean.getScene();
  const layer = AdvancedDynamicTexture.CreateFullscreenUI("controls", true, scene);
  layer.layer!.applyPostProcess = false;
  const frame = Object.assign(new Rectangle(), { width: `${WIDTH}px`, left: 10, top: -10, adaptHeightToChildren: true, thickness: 0, cornerRadius: 8, background: "#0b1c2ccc" });
  Object.assign(frame, { horizontalAlignment: LEFT, verticalAlignment: Control.VERTICAL_ALIGNMENT_BOTTOM, isPointerBlocker: true });

  const sliders = new StackPanel().addControl(Object.assign(new Rectangle("margin"), { height: "10px", thickness: 0 }));
  const isTouch = matchMedia("(pointer: coarse)").matches;
  for (const control of KNOBS.flatMap((knob) => createRow(ocean, knob, isTouch ? 28 : 20))) sliders.addControl(control);
  const sign = createText("", RIGHT);
  const toggle = Object.assign(new Button("weather"), { height: "38px", thickness: 0, hoverCursor: "pointer" });
  toggle.addControl(Object.assign(createText("Weather", LEFT), { fontWeight: "bold" })).addControl(sign);
  const setOpen = (isOpen: boolean): void => {
    sliders.isVisible = isOpen;
    sign.text = isOpen ? "−" : "+";
  };
  toggle.onPointerClickObservable.add(() => setOpen(!sliders.isVisible));
  const { clientWidth, clientHeight } = scene.getEngine().getRenderingCanvas()!;
  setOpen(clientWidth > 600 && clientHeight > 520);
  layer.addControl(frame.addControl(new StackPanel().addControl(sliders).addControl(toggle)));
}
