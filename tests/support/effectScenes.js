// Runs in the page.

const ALL_OFF = { reflections: false, refraction: false, contactFoam: false, shadows: false, lamps: false, underwater: false };

/** Flat water under a magenta background, with only the effects that are named. */
export function calmSea(effects, view, seaOptions) {
  const scene = stage.newScene(view);
  scene.clearColor.set(1, 0, 1, 1);
  const ocean = new Ocean.OceanSystem("sea", scene, { beaufort: 0, quality: "low", autoUpdate: false, cloudCover: 0, ...seaOptions });
  return { ocean, effects: new Ocean.OceanEffects("effects", ocean, { ...ALL_OFF, caustics: 0, resolution: 1, ...effects }) };
}

/** A box of one unlit colour. */
export function slab([width, height, depth], position, color) {
  const box = BABYLON.MeshBuilder.CreateBox("slab", { width, height, depth });
  box.position.fromArray(position);
  box.material = Object.assign(new BABYLON.StandardMaterial("slab"), { disableLighting: true, emissiveColor: BABYLON.Color3.FromArray(color) });
  return box;
}

/** The column and row at which the camera shows a point. */
export function project(point) {
  const { camera, canvas } = stage;
  const { x, y } = BABYLON.Vector3.TransformCoordinates(BABYLON.Vector3.FromArray(point), camera.getViewMatrix().multiply(camera.getProjectionMatrix()));
  return [((1 + x) / 2) * canvas.width, ((1 - y) / 2) * canvas.height];
}

export function colorAt({ data, width }, [column, row]) {
  const index = 4 * (Math.floor(row) * width + Math.floor(column));
  return [...data.slice(index, index + 3)];
}

/** The pixels below row `top` in which one picture has more of a channel than another: how many, and how far their middle is from a point's. */
export function gain(more, less, channel, point, top = 0) {
  const gains = Array.from({ length: more.width * more.height }, (_, i) => (i < top * more.width ? 0 : more.data[4 * i + channel] - less.data[4 * i + channel]));
  const threshold = Math.max(0.5 * Math.max(...gains), 4);
  const pixels = [...gains.keys()].filter((i) => gains[i] > threshold);
  const mean = (part) => pixels.reduce((sum, i) => sum + part(i) + 0.5, 0) / pixels.length;
  const [column, row] = project(point);
  return { count: pixels.length, miss: Math.hypot(mean((i) => i % more.width) - column, mean((i) => Math.floor(i / more.width)) - row) };
}
