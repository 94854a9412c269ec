import type { Material } from "@babylonjs/core/Materials/material.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { IParticleSystem } from "@babylonjs/core/Particles/IParticleSystem.js";
import type { Scene } from "@babylonjs/core/scene.js";

type Drawn = Material | IParticleSystem;

/** Of the package's own materials and particles. A game may set their flags in a loop over the scene's, which rebuilds no node material. */
const modes = /* @__PURE__ */ new WeakMap<Drawn, { follows: boolean; isLogarithmic: boolean }>();

/**
 * Logarithmic depth sorts properly only if everything uses it, so what the package draws does as the game's materials do.
 * Unless `follows`, it never does.
 */
export function manageDepthMode(own: Drawn, scene: Scene, follows = true): void {
  modes.set(own, { follows, isLogarithmic: false });
  follow(own, usesLogarithmicDepth(scene));
}

export function isOwnedMaterial(material: Material): boolean {
  return modes.has(material);
}

export function updateDepthModes(scene: Scene): void {
  const { materials, particleSystems } = scene;
  const isUsed = usesLogarithmicDepth(scene);
  for (let i = 0; i < particleSystems.length; i++) follow(particleSystems[i], isUsed);
  for (let i = 0; i < materials.length; i++) {
    const material = materials[i] as Material & Partial<NodeMaterial>;
    if (!material.buildIsInProgress && follow(material, isUsed)) material.build?.();
  }
}

function usesLogarithmicDepth({ materials }: Scene): boolean {
  for (let i = 0; i < materials.length; i++) if (materials[i].useLogarithmicDepth && !modes.has(materials[i])) return true;
  return false;
}

/** Returns true if that is a change. */
function follow(drawn: Drawn, isUsed: boolean): boolean {
  const mode = modes.get(drawn);
  if (!mode) return false;
  const isWanted = mode.follows && isUsed;
  if (Boolean(drawn.useLogarithmicDepth) !== isWanted) drawn.useLogarithmicDepth = isWanted;
  if (mode.isLogarithmic === isWanted) return false;
  mode.isLogarithmic = isWanted;
  return true;
}
