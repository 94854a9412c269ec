import levelsGlsl from "../../../shaders/wake/levels.glsl";
import levelsWgsl from "../../../shaders/wake/levels.wgsl";
import mapTexelGlsl from "../../../shaders/wake/mapTexel.glsl";
import mapTexelWgsl from "../../../shaders/wake/mapTexel.wgsl";
import kelvinGlsl from "../../../shaders/wake/kelvin.glsl";
import kelvinWgsl from "../../../shaders/wake/kelvin.wgsl";
import ringsGlsl from "../../../shaders/wake/rings.glsl";
import ringsWgsl from "../../../shaders/wake/rings.wgsl";
import ringWashGlsl from "../../../shaders/wake/ringWash.glsl";
import ringWashWgsl from "../../../shaders/wake/ringWash.wgsl";
import washGlsl from "../../../shaders/wake/wash.glsl";
import washWgsl from "../../../shaders/wake/wash.wgsl";
import copyWavesGlsl from "../../../shaders/wake/copyWaves.glsl";
import copyWavesWgsl from "../../../shaders/wake/copyWaves.wgsl";
import readMapsGlsl from "../../../shaders/wake/readMaps.glsl";
import readMapsWgsl from "../../../shaders/wake/readMaps.wgsl";
import wakesVertexGlsl from "../../../shaders/wake/wakesVertex.glsl";
import wakesVertexWgsl from "../../../shaders/wake/wakesVertex.wgsl";
import wakesPixelGlsl from "../../../shaders/wake/wakesPixel.glsl";
import wakesPixelWgsl from "../../../shaders/wake/wakesPixel.wgsl";
import bowPlaceGlsl from "../../../shaders/wake/bowPlace.glsl";
import bowPlaceWgsl from "../../../shaders/wake/bowPlace.wgsl";
import bowSheetGlsl from "../../../shaders/wake/bowSheet.glsl";
import bowSheetWgsl from "../../../shaders/wake/bowSheet.wgsl";
import stirringGlsl from "../../../shaders/thermal/stirring.glsl";
import stirringWgsl from "../../../shaders/thermal/stirring.wgsl";
import { FRAME, LIGHT, LOCAL, NOISE } from "../../blocks/chunks.js";
import { constantsChunk, shaderChunk } from "../../blocks/shaderChunk.js";

/** What stands for zero in a wave map of bytes. */
export const BYTE_ZERO = 128 / 255;

const LEVELS = /* @__PURE__ */ shaderChunk(levelsGlsl, levelsWgsl, /* @__PURE__ */ constantsChunk({ WAKE_LEVEL_WATER: [0, BYTE_ZERO, BYTE_ZERO, 0] }));
const MAP_TEXEL = /* @__PURE__ */ shaderChunk(mapTexelGlsl, mapTexelWgsl, LEVELS);
const READ_MAPS = /* @__PURE__ */ shaderChunk(readMapsGlsl, readMapsWgsl, LEVELS);

export const KELVIN = /* @__PURE__ */ shaderChunk(kelvinGlsl, kelvinWgsl, MAP_TEXEL);
export const RINGS = /* @__PURE__ */ shaderChunk(ringsGlsl, ringsWgsl, MAP_TEXEL);
export const WASH = /* @__PURE__ */ shaderChunk(washGlsl, washWgsl, MAP_TEXEL, NOISE);
export const RING_WASH = /* @__PURE__ */ shaderChunk(ringWashGlsl, ringWashWgsl, MAP_TEXEL, NOISE);
export const COPY_WAVES = /* @__PURE__ */ shaderChunk(copyWavesGlsl, copyWavesWgsl);
export const WAKES_VERTEX = /* @__PURE__ */ shaderChunk(wakesVertexGlsl, wakesVertexWgsl, LOCAL, READ_MAPS);
export const WAKES_PIXEL = /* @__PURE__ */ shaderChunk(wakesPixelGlsl, wakesPixelWgsl, LOCAL, NOISE, READ_MAPS);
export const STIRRING = /* @__PURE__ */ shaderChunk(stirringGlsl, stirringWgsl, WAKES_PIXEL);
export const BOW_PLACE = /* @__PURE__ */ shaderChunk(bowPlaceGlsl, bowPlaceWgsl);
export const BOW_SHEET = /* @__PURE__ */ shaderChunk(bowSheetGlsl, bowSheetWgsl, FRAME, NOISE, LIGHT);
