// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
OceanDepthView: ["members", "vec3 @_color"],
oceanDepthView: ["code", `void oceanDepthView(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, out vec3 result_color) {
float doublings = log2(max(pixel_layers_thickness, 0.25));
vec3 color = mix(vec3(1.0, 0.9, 0.3), vec3(0.15, 0.75, 0.4), oceanSaturate((doublings + 2.0) / 3.0));
color = mix(color, vec3(0.1, 0.4, 0.9), oceanSaturate(0.5 * doublings - 0.5));
color = mix(color, vec3(0.03, 0.07, 0.3), oceanSaturate(0.5 * doublings - 1.5));
float perPixel = fwidth(doublings) + 1e-5;
float contour = oceanSaturate(1.0 - abs(doublings - clamp(floor(doublings + 0.5), 0.0, 5.0)) / perPixel);
result_color = color * (1.0 - 0.7 * contour);
return;
}`],
OceanDetailView: ["members", "vec3 @_color"],
oceanDetailView: ["code", `void oceanDetailView(vec3 cell, out vec3 result_color) {
vec3 hue = 0.6 + 0.32 * cos(1.9 * cell.z + vec3(0.0, 2.1, 4.2));
vec2 perPixel = fwidth(cell.xy) + 1e-5;
vec2 toEdge = (0.5 - abs(fract(cell.xy) - 0.5)) / perPixel;
vec2 edges = max(1.0 - toEdge, vec2(0.0)) * clamp(1.5 - 3.0 * perPixel, vec2(0.0), vec2(1.0));
result_color = hue * (1.0 - 0.7 * max(edges.x, edges.y));
return;
}`],
OceanFoamView: ["members", "vec3 @_color"],
oceanFoamView: ["code", `void oceanFoamView(float foam, float bubbles, out vec3 result_color) {
result_color = mix(vec3(0.0, 0.3, 0.8) * bubbles, vec3(1.0), foam);
return;
}`],
OceanPatchCell: ["members", "vec3 @_cell"],
oceanPatchCell: ["code", `void oceanPatchCell(vec3 vertex, int instance, out vec3 result_cell) {
result_cell = vec3(oceanCellOfVertex(vertex), log2(oceanUniforms.oceanPatches[instance].z));
return;
}`],
};
