import { LazyPart } from "./lazyPart.js";
import type { SeaRenderer } from "./seaRenderer.js";
import { LEAST_SPINDRIFT_WIND } from "./whiteWater.js";

/** The parts of a sea's drawing that its weather or its layers call for. */
export function createLazyParts(renderer: SeaRenderer): LazyPart[] {
  const { model, appearance } = renderer;
  const blowsSpray = (): boolean =>
    model.conditions.windSpeed > LEAST_SPINDRIFT_WIND &&
    appearance.whitecaps > 0 &&
    renderer.mayUseFloats &&
    model._openSea.isPresent &&
    renderer.sprayMakers === 0;
  return [
    new LazyPart(
      "lakes, rivers and dry places",
      () => model._inland !== null,
      () => import("./inland/inlandRenderer.js").then((module) => () => new module.InlandRenderer(renderer)),
    ),
    new LazyPart(
      "surface layers",
      () => model._customLayers.length > 0,
      () => import("./layers/customLayers.js").then((module) => () => new module.CustomLayers(renderer)),
    ),
    new LazyPart(
      "rain",
      () => appearance.rain > 0,
      () => import("./sprites/rain.js").then((module) => () => new module.Rain(renderer)),
    ),
    new LazyPart(
      "a river's spray",
      () => Boolean(model._inland?.parts.streams.length) && renderer.mayUseFloats,
      () => import("./inland/riverSpray.js").then((module) => () => new module.RiverSpray(renderer)),
    ),
    new LazyPart("spray", blowsSpray, () => import("./sprites/capSpray.js").then((module) => () => new module.CapSpray(renderer))),
  ];
}
