import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import { FETCH_NODES } from "../../model/inland/fetchField.js";
import { LayerOrder } from "../../model/layers/layerOrder.js";
import { INLAND_SHADERS } from "../../shaders/inland/index.js";
import { FLOWING } from "./flowUniforms.js";

const libraries = [INLAND_SHADERS];

/** Has the library downloaded, and changes nothing. */
export const LIBRARY: ShaderFeature = { libraries };
export const DRY_PLACES: ShaderFeature = {
  libraries,
  switches: ["OCEAN_DRY_PLACES"],
  layer: { order: LayerOrder.dry, oceanDisplaceByLayer: "oceanMarkDryVertex" },
};
export const DRY_FOG: ShaderFeature = { libraries, replaces: { oceanWetStretch: "oceanWetOutsideVolumes" } };
export const LOCAL_WATER: ShaderFeature = {
  libraries,
  switches: ["OCEAN_SHELTERED"],
  layer: { order: LayerOrder.local, oceanShelterByLayer: "oceanShelterLocally", oceanShadeByLayer: "oceanShadeLocally" },
};

const STILL: ShaderFeature = {
  libraries,
  switches: ["OCEAN_INLAND", "OCEAN_SHALLOWS", "OCEAN_SHELTERED"],
  parameters: { OCEAN_FETCH_NODES: FETCH_NODES },
  replaces: { oceanHeightOverLevel: "oceanHeightOverInland" },
  layer: {
    order: LayerOrder.lakes,
    oceanShelterByLayer: "oceanShelterInland",
    oceanDisplaceByLayer: "oceanDisplaceInland",
    oceanShadeByLayer: "oceanShadeInland",
  },
};
const RUNNING: ShaderFeature = { switches: ["OCEAN_RUNNING"] };

/** The sea's features as a lake or a river takes them: with its own layer, and without the surf's. */
export function inlandFeatures(seaFeatures: readonly ShaderFeature[], isRunning: boolean): readonly ShaderFeature[] {
  const kept = seaFeatures.filter(({ layer }) => layer?.order !== LayerOrder.shore);
  return [...kept, STILL, ...(isRunning ? [RUNNING, FLOWING] : [])];
}
