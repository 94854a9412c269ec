// Measures real models as users bring them.
import { readFileSync } from "node:fs";
import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "@babylonjs/loaders/glTF/index.js";
import { STLFileLoader } from "@babylonjs/loaders/STL/index.js";
import { ShipMotion } from "babylon-ocean";
import { report, reportAtMost } from "../support/report.js";
import { DEGREE, headlessOcean, run } from "../support/ships.js";

const folder = process.argv.slice(2).find((argument) => !argument.startsWith("--"));
if (!folder) throw new Error("Give the folder of validation data, which holds ships/.");

async function load(file, ocean) {
  const bytes = new Uint8Array(readFileSync(`${folder}/ships/models/${file}`));
  const meshes = [];
  // In Node, the scene loader cannot hand bytes to the STL plugin.
  if (file.endsWith(".stl") && new STLFileLoader().importMesh(null, ocean.getScene(), bytes.buffer, "", meshes)) return meshes[0];
  const options = { pluginExtension: ".glb", pluginOptions: { gltf: { skipMaterials: true } } };
  return (await ImportMeshAsync(bytes, ocean.getScene(), options)).meshes[0];
}

const percentOff = (value, truth) => 100 * Math.abs(value / truth - 1);

for (const rightHanded of [false, true]) {
  const hand = rightHanded ? "right-handed" : "left-handed";
  const ocean = headlessOcean({}, rightHanded);

  const destroyer = await load("dtmb5415.stl", ocean);
  const ship = new ShipMotion("DTMB 5415", ocean, destroyer, { draft: 6.15, centerOfGravity: 7.555, heading: 0 });
  const { volume, metacentricHeight, length, beam } = ship.hydrostatics;
  run(ocean, 20);
  reportAtMost(`DTMB 5415, ${hand}: volume ${volume.toFixed(0)} m³ against 8386`, percentOff(volume, 8386), 1, "%");
  reportAtMost(`DTMB 5415, ${hand}: GM ${metacentricHeight.toFixed(2)} m against 1.95`, percentOff(metacentricHeight, 1.95), 10, "%");
  reportAtMost(`DTMB 5415, ${hand}: waterline ${length.toFixed(1)} × ${beam.toFixed(2)} m against 142.18 × 19.06`, percentOff(length * beam, 142.18 * 19.06), 2, "%");
  reportAtMost(`DTMB 5415, ${hand}: its baseline from 6.15 m under water`, Math.abs(destroyer.position.y + 6.15), 0.1, "m");
  // The sonar dome is the lowest part, and is at the bow.
  const world = destroyer.computeWorldMatrix(true);
  const positions = destroyer.getVerticesData("position");
  const points = Array.from({ length: positions.length / 3 }, (_, i) => Vector3.TransformCoordinates(Vector3.FromArray(positions, 3 * i), world));
  const dome = points.reduce((lowest, point) => (point.y < lowest.y ? point : lowest));
  const stem = points.reduce((most, point) => Math.max(most, point.z), -Infinity);
  reportAtMost(`DTMB 5415, ${hand}: from its sonar dome to the leading end`, stem - dome.z, 20, "m");
  ship.draft = null;
  report(`DTMB 5415, ${hand}: draft with none given`, ship.hydrostatics.draft, "m");

  const root = await load("ship-large.glb", ocean);
  const before = root.getHierarchyBoundingVectors();
  const galleon = new ShipMotion("Kenney ship", ocean, root);
  run(ocean, 60);
  const after = root.getHierarchyBoundingVectors();
  const { draft, freeboard, ...size } = galleon.hydrostatics;
  report(`Kenney ship, ${hand}: ${size.length.toFixed(2)} × ${size.beam.toFixed(2)} m, freeboard ${freeboard.toFixed(2)} m, draft`, draft, "m");
  reportAtMost(`Kenney ship, ${hand}: tilt at rest`, Math.hypot(galleon.pitch, galleon.roll) / DEGREE, 0.5, "°");
  reportAtMost(`Kenney ship, ${hand}: its mast's height changed by`, Math.abs(after.max.y - after.min.y - (before.max.y - before.min.y)), 0.01, "m");
  reportAtMost(`Kenney ship, ${hand}: its keel's depth over its beam, from 0.3`, Math.abs(-after.min.y / size.beam - 0.3), 0.15);
  ocean.getScene().dispose();
}
