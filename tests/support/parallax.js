// Runs in the page.
import { WARP } from "../../src/model/surface/warp.js";
import { FINE_SHARE, LAYERS, MIDDLE_SHARE } from "../../src/rendering/styles/detailLayers.js";
import { link } from "./nodeGraphs.js";
import { seaMaterial } from "./surfaceStatistics.js";

const WIND_DIRECTION = 0.6;

/** Reads a channel of a periodic RGBA texture, as a signed share of its range. */
function sampler({ pixels, size }, channel) {
  const at = (i, j) => (pixels[4 * ((j & (size - 1)) * size + (i & (size - 1))) + channel] - 128) / 255;
  return (u, v) => {
    const [i, j] = [Math.floor(u * size - 0.5), Math.floor(v * size - 0.5)];
    const [s, t] = [u * size - 0.5 - i, v * size - 0.5 - j];
    return (1 - t) * ((1 - s) * at(i, j) + s * at(i + 1, j)) + t * ((1 - s) * at(i, j + 1) + s * at(i + 1, j + 1));
  };
}

/**
 * The rms error of the drawn slope along x, for each parallax factor, against rays traced into a surface that is truly
 * displaced by the normal map's heights. The view is orthographic, `elevation` radians above the water.
 */
export async function slopeErrors(elevation, factors) {
  const [sin, cos] = [Math.sin(elevation), Math.cos(elevation)];
  const scene = stage.newScene({ eye: [0, 20 * sin, -20 * cos], target: [0, 0, 0] });
  Object.assign(stage.camera, { mode: 1, orthoLeft: -6, orthoRight: 6, orthoTop: 2, orthoBottom: -2 });
  const ocean = new Ocean.OceanSystem("sea", scene, { style: "gerstner", significantHeight: 0, windSpeed: 12, windDirection: WIND_DIRECTION, autoUpdate: false, sky: false });
  ocean.material = seaMaterial(scene, (rest) => {
    const { normal } = link(new Ocean.OceanNormalBlock("normal"), { rest });
    return { rgb: link(new BABYLON.RemapBlock("to bytes"), { input: normal }).output };
  });
  await stage.settle(ocean);

  const map = await stage.readTexture(ocean, "oceanDetail");
  const [slopeU, slopeV, storedHeight] = [0, 1, 2].map((channel) => sampler(map, channel));
  const uniform = (name) => ocean._renderer.inputs.components(name);
  const [origins, phases] = [uniform("oceanDetailOrigins"), uniform("oceanWarpPhases")];
  const [[slope], [heightSpan]] = [uniform("oceanDetailSlope"), uniform("oceanParallaxHeight")];
  const axes = LAYERS.map(({ length, veer }) => [Math.sin(WIND_DIRECTION + veer) / length, Math.cos(WIND_DIRECTION + veer) / length]);
  const gains = [MIDDLE_SHARE, FINE_SHARE].map((share) => slope * Math.sqrt(share));
  function placeOn(layer, x, z) {
    const sines = WARP.map(({ cyclesX, cyclesZ }, i) => Math.sin(2 * Math.PI * (cyclesX * x + cyclesZ * z) + phases[i]));
    const [wx, wz] = [[x, "shiftX"], [z, "shiftZ"]].map(([value, shift]) => sines.reduce((sum, sine, i) => sum + sine * WARP[i][shift], value));
    const [[a, b], [u, v]] = [axes[layer], origins.slice(2 * layer - 2)];
    return [a * wx + b * wz + u, a * wz - b * wx + v];
  }
  function trueSlope(x, flatZ) {
    let y = 1;
    while (y > heightSpan * storedHeight(...placeOn(1, x, flatZ - (y * cos) / sin))) y -= 0.01;
    return [1, 2].reduce((sum, layer) => {
      const place = placeOn(layer, x, flatZ - (y * cos) / sin);
      const [a, b] = axes[layer];
      return sum + (9 * gains[layer - 1] * (a * slopeU(...place) - b * slopeV(...place))) / Math.hypot(a, b);
    }, 0);
  }

  const { width, height } = stage.canvas;
  const probes = Array.from({ length: 600 }, (_, i) => [(i * 37) % width, (i * 11) % height]);
  const truth = probes.map(([column, row]) => trueSlope(12 * ((column + 0.5) / width - 0.5), (4 * (0.5 - (row + 0.5) / height)) / sin));
  return factors.map((parallax) => {
    ocean.parallax = parallax;
    ocean.step(0);
    const { data } = stage.pixels();
    const drawn = probes.map(([column, row]) => 4 * (row * width + column)).map((i) => -(data[i] - 127.5) / (data[i + 1] - 127.5));
    return Math.sqrt(drawn.reduce((sum, slope, i) => sum + (slope - truth[i]) ** 2, 0) / drawn.length);
  });
}
