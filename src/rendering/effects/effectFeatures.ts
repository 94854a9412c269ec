import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import { EFFECTS_SHADERS } from "../../shaders/effects/index.js";

const libraries = [EFFECTS_SHADERS];

/** By the option that turns each on. */
export const EFFECT_FEATURES = {
  reflections: { libraries, replaces: { oceanReflected: "oceanPlanarReflection" }, optional: "reflections" },
  refraction: { libraries, replaces: { oceanRefracted: "oceanRefractedScene" }, optional: "refraction" },
  contactFoam: {
    libraries,
    replaces: { oceanContactFoam: "oceanFoamRoundMeshes", oceanGapBehind: "oceanGapToScene" },
    optional: "contact foam",
  },
  lamps: { libraries, replaces: { oceanLampLight: "oceanLightOfLamps", oceanLampGlitter: "oceanGlitterOfLamps" } },
  underwater: { libraries, replaces: { oceanEitherSide: "oceanWithUnderside" }, optional: "the surface from below" },
} satisfies Record<string, ShaderFeature>;
