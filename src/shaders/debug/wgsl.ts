// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
OceanDepthView: ["code", "struct OceanDepthView { color: vec3f }"],
oceanDepthView: ["code", `fn oceanDepthView(pixel: OceanPixel) -> OceanDepthView {
let doublings = log2(max(pixel.layers.thickness, 0.25));
var color = mix(vec3f(1.0, 0.9, 0.3), vec3f(0.15, 0.75, 0.4), vec3f(oceanSaturate((doublings + 2.0) / 3.0)));
color = mix(color, vec3f(0.1, 0.4, 0.9), vec3f(oceanSaturate(0.5 * doublings - 0.5)));
color = mix(color, vec3f(0.03, 0.07, 0.3), vec3f(oceanSaturate(0.5 * doublings - 1.5)));
let perPixel = fwidth(doublings) + 1e-5;
let contour = oceanSaturate(1.0 - abs(doublings - clamp(floor(doublings + 0.5), 0.0, 5.0)) / perPixel);
return OceanDepthView(color * (1.0 - 0.7 * contour));
}`],
OceanDetailView: ["code", "struct OceanDetailView { color: vec3f }"],
oceanDetailView: ["code", `fn oceanDetailView(cell: vec3f) -> OceanDetailView {
let hue = 0.6 + 0.32 * cos(1.9 * cell.z + vec3f(0.0, 2.1, 4.2));
let perPixel = fwidth(cell.xy) + 1e-5;
let toEdge = (0.5 - abs(fract(cell.xy) - 0.5)) / perPixel;
let edges = max(1.0 - toEdge, vec2f(0.0)) * clamp(1.5 - 3.0 * perPixel, vec2f(0.0), vec2f(1.0));
return OceanDetailView(hue * (1.0 - 0.7 * max(edges.x, edges.y)));
}`],
OceanFoamView: ["code", "struct OceanFoamView { color: vec3f }"],
oceanFoamView: ["code", `fn oceanFoamView(foam: f32, bubbles: f32) -> OceanFoamView {
return OceanFoamView(mix(vec3f(0.0, 0.3, 0.8) * bubbles, vec3f(1.0), vec3f(foam)));
}`],
OceanPatchCell: ["code", "struct OceanPatchCell { cell: vec3f }"],
oceanPatchCell: ["code", `fn oceanPatchCell(vertex: vec3f, instance: i32) -> OceanPatchCell {
return OceanPatchCell(vec3f(oceanCellOfVertex(vertex), log2(oceanUniforms.oceanPatches[instance].z)));
}`],
};
