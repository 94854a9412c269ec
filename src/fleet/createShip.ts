import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { toMeshArrays } from "../formats/shipObject/meshArrays.js";
import { EMISSIVE_FLOOR, ShipMaterials } from "../formats/shipObject/shipMaterials.js";
import type { OptionSchema } from "../model/options/optionSchema.js";
import { invalidValue, readOptions } from "../model/options/readOptions.js";
import { fillMesh, joinMaterials } from "./meshParts.js";
import { type PaintedPolygon, Shipyard } from "./modelling/shipyard.js";
import type { ShipKind } from "./shipParticulars.js";
import { designOf } from "./ships/designs.js";
import type { ShipDesign } from "./ships/shipDesign.js";

/** Options of `CreateShip`. */
export interface ShipOptions {
  /** The mesh's name; the kind by default. */
  name?: string;
  /** "auto" by default: the full model, which gives way to one of about 250 polygons when it is small on the screen. */
  detail?: "auto" | "high" | "low";
  /** Painted on the bow, the island or the side. The tanker has none. */
  hullNumber?: number;
  /** The share of its colour that the ship keeps with no light on it; 0.3 by default. Lower it at night. */
  emissiveFloor?: number;
}

export const FLEET_OPTIONS: OptionSchema = {
  name: {
    kind: "custom",
    takes: "text",
    description: "The mesh's name.",
    read(value, path) {
      if (typeof value !== "string") throw invalidValue(path, "text", value);
      return value;
    },
  },
  detail: { kind: "choice", choices: ["auto", "high", "low"], description: "Which levels of detail to build." },
  hullNumber: { kind: "number", min: 0, max: 999, integer: true, description: "Painted on the ship." },
  emissiveFloor: { kind: "number", min: 0, max: 1, description: "Share of its colour kept with no light." },
};

/** The share of the screen under the bounding sphere at which the ship is about a twentieth of the screen long. */
const LOW_DETAIL_COVERAGE = 0.004;
/** StandardMaterial clamps light to 1 before it applies vertex colours. Brighter colours under dimmer light leave room for strong sun. */
const HEADROOM = 1.6;

function createPaint(name: string, scene: Scene, emissiveFloor: number): StandardMaterial {
  const paint = new StandardMaterial(name, scene);
  for (const colour of [paint.diffuseColor, paint.ambientColor]) colour.setAll((1 - emissiveFloor) / HEADROOM);
  paint.emissiveColor.setAll(emissiveFloor / HEADROOM);
  paint.specularColor.setAll(0.08);
  paint.specularPower = 24;
  return paint;
}

function vertexColours(polygons: readonly PaintedPolygon[]): number[] {
  const paints = new Map(ShipMaterials.names().map((name) => [name, ShipMaterials.get(name)!.diffuse]));
  const colours: number[] = [];
  for (const { paint, shades, normals } of polygons) {
    const [red, green, blue] = paints.get(paint)!;
    shades.forEach((shade, i) => {
      // Undersides and ends see less sky. This keeps the form readable on the side that the sun does not reach.
      const skyShare = 1 + 0.22 * Math.min(0, normals[3 * i + 1]) - 0.08 * Math.abs(normals[3 * i + 2]);
      const brightness = shade * skyShare * HEADROOM;
      colours.push(red * brightness, green * brightness, blue * brightness, 1);
    });
  }
  return colours;
}

/**
 * Builds a ready-made ship as one mesh of two draw calls, in metres, with its bow along +Z and its origin amidships on the waterline.
 * Its hull has the particulars `ShipParticulars[kind]`. Disposing of it disposes of its materials and its low level of detail.
 */
export function CreateShip(kind: ShipKind, scene: Scene, options: ShipOptions = {}): Mesh {
  const design = designOf(kind);
  if (typeof scene?.getEngine !== "function") throw invalidValue("scene", "a Scene", scene);
  const {
    name = kind,
    detail = "auto",
    hullNumber = design.hullNumber,
    emissiveFloor = EMISSIVE_FLOOR,
  } = readOptions<ShipOptions>(FLEET_OPTIONS, options);
  const [paint, markings] = ["paint", "markings"].map((part) => createPaint(`${name} ${part}`, scene, emissiveFloor));
  markings.zOffset = -1;
  markings.zOffsetUnits = -4;
  const material = joinMaterials(name, scene, [paint, markings]);

  const build = (meshName: string, isFine: boolean, maker: Pick<ShipDesign, "build"> = design): Mesh => {
    const yard = new Shipyard(isFine);
    maker.build(yard, hullNumber);
    const parts = [false, true].map((wanted) => yard.polygons.filter(({ isMarking }) => isMarking === wanted));
    const mesh = new Mesh(meshName, scene);
    fillMesh(
      mesh,
      parts.map((part) => ({ ...toMeshArrays(part, scene.useRightHandedSystem ? 0 : undefined), colors: vertexColours(part) })),
    );
    mesh.material = material;
    mesh.receiveShadows = true;
    return mesh;
  };

  const ship = build(name, detail !== "low");
  if (design.mainsail) {
    const sail = Object.assign(build(`${name} mainsail`, true, design.mainsail), { parent: ship });
    sail.position.set(...design.mainsail.pivot);
  }
  const distant = detail === "auto" ? build(`${name} low detail`, false) : null;
  if (distant) {
    // Babylon saves no levels of detail, so this one would load as a second ship.
    distant.doNotSerialize = true;
    distant.isPickable = false;
    ship.useLODScreenCoverage = true;
    ship.addLODLevel(LOW_DETAIL_COVERAGE, distant);
  }
  ship.onDisposeObservable.addOnce(() => {
    distant?.dispose();
    const isUsedByClone = scene.meshes.some((mesh) => mesh !== ship && mesh.parent !== ship && mesh.material === material);
    if (!isUsedByClone) material.dispose(false, false, true);
  });
  return ship;
}
