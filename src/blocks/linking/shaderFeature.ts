import type { ShaderFunctions, ShaderParameters, ShaderSwitch } from "../../shaders/names.js";
import type { ShaderLibrary } from "./shaderLibrary.js";

export type FunctionName = keyof ShaderFunctions;

/** The functions that have a signature, such as "vec4()". */
export type FunctionLike<Signature> = { [Name in FunctionName]: ShaderFunctions[Name] extends Signature ? Name : never }[FunctionName];

/** What a surface layer does in the shaders. shaders/surface/layers.glsl describes each step. */
export interface ShaderLayer {
  /** One of `LayerOrder`. */
  readonly order: number;
  readonly oceanShelterByLayer?: FunctionLike<ShaderFunctions["oceanShelterByLayer"]>;
  readonly oceanDisplaceByLayer?: FunctionLike<ShaderFunctions["oceanDisplaceByLayer"]>;
  readonly oceanShadeByLayer?: FunctionLike<ShaderFunctions["oceanShadeByLayer"]>;
}

/** What a style, a tier, a layer or an effect asks of the shaders. */
export interface ShaderFeature {
  readonly libraries?: readonly ShaderLibrary[];
  readonly switches?: readonly ShaderSwitch[];
  readonly parameters?: Partial<ShaderParameters>;
  /** For each function, one of the same signature to link in its place. */
  readonly replaces?: { readonly [Name in FunctionName]?: FunctionLike<ShaderFunctions[Name]> };
  readonly layer?: ShaderLayer;
  /** It may be left out of a material that the device has no room for. */
  readonly optional?: OptionalFeature;
}

/** From the first to be left out to the last. The warning names it in these words. */
export const OPTIONAL_FEATURES = [
  "contact foam",
  "the ripples that things make",
  "reflections",
  "refraction",
  "the surface from below",
  "the foam and slopes of wakes and layers",
  "the foam and slopes of surf",
] as const;
export type OptionalFeature = (typeof OPTIONAL_FEATURES)[number];
