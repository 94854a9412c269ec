import { Color3, Mesh, MeshBuilder, StandardMaterial, type Scene } from "@babylonjs/core";

type Triple = [number, number, number];

/** A naval helicopter of about 15 m, nose towards +Z, with its origin between its wheels. `spin` turns its rotors. */
export function createHelicopter(scene: Scene): { mesh: Mesh; spin(time: number): void } {
  const paint = (color: Color3, alpha = 1): StandardMaterial =>
    Object.assign(new StandardMaterial("helicopter", scene), { diffuseColor: color, emissiveColor: color.scale(0.2), specularColor: Color3.Gray().scale(0.4), alpha });
  const place = (mesh: Mesh, size: Triple, position: Triple, rotation: Triple = [0, 0, 0]): Mesh => {
    mesh.scaling.set(...size);
    mesh.position.set(...position);
    mesh.rotation.set(...rotation);
    return mesh;
  };
  const pod = (size: Triple, position: Triple): Mesh => place(MeshBuilder.CreateSphere("pod", { segments: 10 }, scene), size, position);
  const slab = (size: Triple, position: Triple, rotation?: Triple): Mesh => place(MeshBuilder.CreateBox("slab", {}, scene), size, position, rotation);
  const merge = (parts: Mesh[], material: StandardMaterial, parent: Mesh | null): Mesh => Object.assign(Mesh.MergeMeshes(parts)!, { material, parent });

  const cabin = place(MeshBuilder.CreateCapsule("cabin", { radius: 1.15, height: 7.4 }, scene), [1, 1, 0.92], [0, 1.6, 0.4], [Math.PI / 2, 0, 0]);
  const boom = place(MeshBuilder.CreateCylinder("boom", { height: 7.5, diameterTop: 1.8, diameterBottom: 0.45 }, scene), [0.85, 1, 1], [0, 1.7, -5.9], [Math.PI / 2, 0, 0]);
  const tail = [slab([0.22, 2.7, 1], [0, 2.8, -9.9], [-0.5, 0, 0]), slab([3.6, 0.1, 0.9], [0, 1.8, -9.5])];
  const mesh = merge([cabin, boom, ...tail, pod([1.9, 1.1, 4.8], [0, 2.8, -0.3]), pod([1.6, 1.1, 2.4], [0, 1.2, 3.7])], paint(new Color3(0.5, 0.54, 0.58)), null);

  const dark = paint(new Color3(0.05, 0.07, 0.09));
  const wheels = [[-1.25, 1.8], [1.25, 1.8], [0, -3.2]].flatMap(([x, z]) => [pod([0.28, 0.6, 0.6], [x, 0.3, z]), slab([0.12, 0.9, 0.12], [0.9 * x, 0.8, z])]);
  merge([pod([1.95, 1.3, 2.3], [0, 1.95, 3.05]), slab([2.33, 0.55, 1.1], [0, 1.85, 0.6]), slab([0.3, 0.7, 0.3], [0, 3.5, 0]), ...wheels], dark, mesh);
  const rotor = merge([slab([16, 0.05, 0.45], [0, 3.85, 0]), slab([0.45, 0.05, 16], [0, 3.85, 0])], paint(Color3.Black(), 0.55), mesh);
  const tailRotor = merge([slab([0.04, 3.2, 0.22], [0, 0, 0]), slab([0.04, 0.22, 3.2], [0, 0, 0])], rotor.material as StandardMaterial, mesh);
  tailRotor.position.set(0.25, 3.7, -10.4);
  return {
    mesh,
    spin(time) {
      rotor.rotation.y = 27 * time;
      tailRotor.rotation.x = 41 * time;
    },
  };
}
