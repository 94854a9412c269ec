import { WaterSample } from "babylon-ocean";

/** The numbers that a game would get from an ocean and from the scene that its components move. */
export function measureWorld(ocean) {
  const { meshes, transformNodes, lights, particleSystems } = ocean.getScene();
  const nodes = [...meshes, ...transformNodes];
  const places = [[0, 0], [3, -12], [1, -40], [-900, -4000], ...nodes.slice(0, 1).map(({ position }) => [position.x, position.z - 3]).filter((place) => place.every(Number.isFinite))];
  return {
    // Deep water's depth is Infinity.
    water: places.map(([x, z]) => ({ ...ocean.sampleToRef(x, z, new WaterSample()), depth: 0, alone: ocean.getHeightAt(x, z) })),
    nodes: nodes.map((node) => [node.position.asArray(), node.rotation.asArray(), node.visibility, ...["position", "normal"].map((kind) => node.getVerticesData?.(kind)?.find((value) => !Number.isFinite(value)))]),
    lights: lights.map(({ direction }) => direction?.asArray()),
    particles: particleSystems.map(({ particles }) => particles.slice(-50).map(({ position, size }) => [...position.asArray(), size])),
    components: ocean.components.map(({ heave, pitch, roll, speed, bowWaveHeight }) => [heave, pitch, roll, speed, bowWaveHeight]),
  };
}
