// The private parts of Babylon's particle systems.
import type { IParticleSystem } from "@babylonjs/core/Particles/IParticleSystem.js";
import type { Particle } from "@babylonjs/core/Particles/particle.js";
import type { ParticleSystem } from "@babylonjs/core/Particles/particleSystem.js";

/**
 * Lets `recolor` change each particle's colour for drawing alone, and returns what undoes that. A GPU system has no such step,
 * and is left as it is.
 */
export function recolorParticles(given: IParticleSystem, recolor: (particle: Particle) => void): () => void {
  const system = given as ParticleSystem;
  const append = system._appendParticleVertex;
  if (typeof append !== "function") return () => {};
  system._appendParticleVertex = (index, particle, offsetX, offsetY) => {
    const { color } = particle;
    const { r, g, b, a } = color;
    recolor(particle);
    append.call(system, index, particle, offsetX, offsetY);
    color.set(r, g, b, a);
  };
  return () => (system._appendParticleVertex = append);
}
