// Runs in the page.

/** Air that is clear to any distance, and a level and span that resolve the sea to about 0.1 K. */
export const CLEAR = { waterTemperature: 15, airTemperature: 15, skyTemperature: -40, extinction: 0, foamWarmth: 0, sunWarmth: 0, level: 11, span: 12 };

export async function thermalSea(options, view, thermalOptions) {
  const scene = stage.newScene(view);
  const ocean = new Ocean.OceanSystem("sea", scene, { quality: "medium", autoUpdate: false, cloudCover: 0, ...options });
  const thermal = new Ocean.ThermalView("viewer", ocean, stage.camera, { ...CLEAR, ...thermalOptions });
  await stage.settle(ocean);
  return { scene, ocean, thermal };
}

/** Draws a frame, and returns each pixel's temperature by the manual's formula. */
export function temperatures({ level, span, blackHot }) {
  const { data } = stage.pixels();
  return Array.from({ length: data.length / 4 }, (_, pixel) => {
    const grey = Math.min(Math.max((2 * data[4 * pixel]) / 255 - 1, -0.999), 0.999);
    return level + ((blackHot ? -0.5 : 0.5) * span * grey) / Math.sqrt(1 - grey * grey);
  });
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The mean reading of a narrow view that dips by so many degrees, over four bearings. */
export function readingAt(thermal, dip) {
  stage.camera.fov = 0.03;
  return mean([0, 1.5, 3, 4.5].map((bearing) => (stage.camera.rotation.set((dip * Math.PI) / 180, bearing, 0), mean(temperatures(thermal)))));
}

/** The pixel that shows a point of the world. */
export function pixelOf(x, y, z) {
  const { width, height } = stage.canvas;
  const point = BABYLON.Vector3.Project(new BABYLON.Vector3(x, y, z), BABYLON.Matrix.Identity(), stage.camera.getTransformationMatrix(), stage.camera.viewport.toGlobal(width, height));
  return Math.floor(point.y) * width + Math.floor(point.x);
}
