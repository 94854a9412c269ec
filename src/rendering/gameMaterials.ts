import type { Material } from "@babylonjs/core/Materials/material.js";

/** The variable that holds a material's final colour, if its shader is one of Babylon's that take plugins. */
export function colorNameOf(material: Material): string | undefined {
  if (material.getClassName() === "StandardMaterial") return "color";
  return "clearCoat" in material ? "finalColor" : undefined;
}
