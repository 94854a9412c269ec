import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { toMaterialParts } from "../formats/shipObject/meshArrays.js";
import { type ShipMaterial, ShipMaterials } from "../formats/shipObject/shipMaterials.js";
import type { ShipObject } from "../formats/shipObject/shipObject.js";
import { checkShipObject } from "../formats/shipObject/writeShipObject.js";
import { invalidValue } from "../model/options/readOptions.js";
import { fillMesh, joinMaterials } from "./meshParts.js";

function toStandardMaterial(name: string, { emitted, ambient, diffuse, specular, exponent }: ShipMaterial, scene: Scene): StandardMaterial {
  const material = new StandardMaterial(name, scene);
  material.emissiveColor.fromArray(emitted);
  material.ambientColor.fromArray(ambient);
  material.diffuseColor.fromArray(diffuse);
  material.specularColor.fromArray(specular);
  material.specularPower = exponent;
  return material;
}

/** A new Babylon material from one in `ShipMaterials`, for any mesh. */
export function CreateShipMaterial(name: string, scene: Scene): StandardMaterial {
  const definition = typeof name === "string" ? ShipMaterials.get(name) : undefined;
  if (!definition) throw invalidValue("name", `one of ${ShipMaterials.names().join(", ")}`, name);
  return toStandardMaterial(name, definition, scene);
}

/** One mesh from what `ReadShipObject` gave, with a sub-mesh for each material. In a left-handed scene Z is negated, so the model is not mirrored. */
export function CreateShipObjectMesh(name: string, object: ShipObject, scene: Scene): Mesh {
  checkShipObject(object);
  const parts = toMaterialParts(object, scene.useRightHandedSystem ? undefined : 2);
  const materials = parts.map((part) => toStandardMaterial(part.name, part.material, scene));
  // The format was made for a renderer that draws both sides, and its models are often open.
  for (const material of materials) material.backFaceCulling = false;
  const mesh = new Mesh(name, scene);
  fillMesh(mesh, parts);
  mesh.material = joinMaterials(name, scene, materials);
  return mesh;
}
