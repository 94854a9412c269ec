// Runs in the page. Everything but the sea is painted in a pure colour, so each pixel tells what it shows.

const DEGREE = Math.PI / 180;
const [RED, GREEN, MAGENTA] = [[255, 0, 0], [0, 255, 0], [255, 0, 255]];

function paint(mesh, color) {
  mesh.material = Object.assign(new BABYLON.StandardMaterial("paint"), { disableLighting: true, backFaceCulling: false });
  mesh.material.emissiveColor = BABYLON.Color3.FromInts(...color);
  mesh.useVertexColors = false;
  return mesh;
}

function newSea(view, sea) {
  const scene = stage.newScene(view);
  scene.clearColor.set(1, 0, 1, 1);
  return new Ocean.OceanSystem("sea", scene, { autoUpdate: false, quality: "low", sky: false, ...sea });
}

/** For each pixel, whether it has one of these colours. */
function pixelsOf(...colors) {
  const { data } = stage.pixels();
  return Array.from({ length: data.length / 4 }, (_, pixel) => colors.some((color) => color.every((value, i) => data[4 * pixel + i] === value)));
}

const count = (flags) => flags.filter(Boolean).length;

/** How many pixels that are not the boat's cannot be reached from the picture's corner without crossing it. */
function countEnclosed(isBoat) {
  const { width } = stage.canvas;
  const isSettled = [...isBoat];
  for (const stack = [0]; stack.length > 0; ) {
    const pixel = stack.pop();
    if (isSettled[pixel] !== false) continue;
    isSettled[pixel] = true;
    for (const row of [-width, 0, width]) stack.push(pixel + row - 1, pixel + row, pixel + row + 1);
  }
  return isSettled.length - count(isSettled);
}

/** The fleet's open boat from five sides, as it rolls. A hole is the background, seen where the sea should be. */
export async function openBoat(rightHanded) {
  const ocean = newSea({ rightHanded }, { beaufort: 0, waves: [{ height: 0.35, period: 2.6, direction: 1.4 }] });
  const boat = paint(Ocean.CreateShip("openBoat", stage.scene, { detail: "high" }), RED);
  const ship = new Ocean.ShipMotion("boat", ocean, boat);
  const results = { unmasked: { seaInside: 0, holes: 0, roll: 0 }, masked: { seaInside: 0, holes: 0, roll: 0 } };
  ocean.step(4);
  for (let side = 0; side < 5; side++) {
    ocean.step(0.55);
    stage.camera.position.set(7 * Math.sin(1.3 * side), 6 + side, 7 * Math.cos(1.3 * side));
    stage.camera.setTarget(BABYLON.Vector3.Zero());
    for (const [name, result] of Object.entries(results)) {
      ship.seaMask = name === "masked";
      await stage.settle(ocean);
      result.seaInside += countEnclosed(pixelsOf(RED));
      result.holes += count(pixelsOf(MAGENTA));
      result.roll = Math.max(result.roll, Math.abs(ship.roll) / DEGREE);
    }
  }
  return results;
}

/** A pointed hull of 100 m that ends at the waterline, pitching by 10° in front of a green wall. */
async function pitchingModel(options) {
  const ocean = newSea({ eye: [95, 3, 0], target: [0, 3, 0] }, { beaufort: 4 });
  const model = BABYLON.MeshBuilder.CreateCylinder("topsides", { height: 12, diameter: 1, tessellation: 32 });
  model.bakeTransformIntoVertices(BABYLON.Matrix.Scaling(14, 1, 100).multiply(BABYLON.Matrix.Translation(0, 6, 0)));
  paint(BABYLON.MeshBuilder.CreateBox("wall", { width: 1, height: 200, depth: 400 }), GREEN).position.x = -12;
  const script = { pitch: { amplitude: 10 * DEGREE, period: 8 } };
  const ship = new Ocean.ShipMotion("ship", ocean, paint(model, RED), { waterlineModel: true, script, ...options });
  ocean.step(2);
  await stage.settle(ocean);
  return { ocean, ship };
}

/** Pixels of the wall that have the ship above them, at both ends of its pitching. */
export async function waterlineModel() {
  const gaps = {};
  for (const name of ["bare", "skirted"]) {
    const { ocean } = await pitchingModel({ skirt: name === "skirted" });
    gaps[name] = 0;
    for (let end = 0; end < 2; end++) {
      const [isShip, isWall] = [pixelsOf(RED), pixelsOf(GREEN)];
      const { width } = stage.canvas;
      // The ends of a pitched hull overhang, so only the columns of its middle nine tenths count.
      const columns = Array.from({ length: width }, (_, column) => column).filter((column) => isShip.some((flag, pixel) => flag && pixel % width === column));
      const trim = Math.ceil(0.05 * columns.length);
      for (const column of columns.slice(trim, -trim)) {
        const top = isShip.findIndex((flag, pixel) => flag && pixel % width === column);
        gaps[name] += count(isWall.filter((_, pixel) => pixel > top && pixel % width === column));
      }
      ocean.step(4);
    }
  }
  return gaps;
}

/** Pixels of a barge, half under, on flat water: at rest, and while a script holds it 3 m down, in two styles. */
export async function sunkenBarge() {
  const ocean = newSea({ eye: [40, 15, 10], target: [0, 0, 0] }, { beaufort: 0 });
  const barge = paint(BABYLON.MeshBuilder.CreateBox("barge", { width: 8, height: 8, depth: 30 }), RED);
  const ship = new Ocean.ShipMotion("barge", ocean, barge);
  const look = async () => {
    await stage.settle(ocean);
    return count(pixelsOf(RED));
  };
  const atRest = await look();
  ship.script = { heave: { amplitude: 3, period: 1e6, phase: -Math.PI / 2 } };
  ocean.step(3);
  stage.camera.position.y -= 3;
  const spectral = await look();
  ocean.setSea({ style: "pattern" });
  return { atRest, spectral, pattern: await look() };
}

/** Pixels of the pitching model with the sea hidden, shown, and shown under it; the same from under water; and pixels of a rock in front. */
export async function priority() {
  const { ocean, ship } = await pitchingModel({});
  stage.scene.getMeshByName("wall").dispose();
  paint(BABYLON.MeshBuilder.CreateBox("rock", { size: 4 }), GREEN).position.set(40, 5, 0);
  await stage.settle(ocean);
  const look = () => [RED, GREEN].map((color) => count(pixelsOf(color)));
  const [plain, rockBefore] = look();
  ship.priority = true;
  await stage.settle(ocean);
  const [withPriority, rockAfter] = look();
  const lookFromBelow = () => {
    stage.camera.position.y -= 20;
    const [pixels] = look();
    stage.camera.position.y += 20;
    return pixels;
  };
  const belowWithPriority = lookFromBelow();
  ship.priority = false;
  const [[restored], below] = [look(), lookFromBelow()];
  ocean.mesh.setEnabled(false);
  return { whole: look()[0], plain, withPriority, restored, below: [below, belowWithPriority], rock: [rockBefore, rockAfter] };
}
