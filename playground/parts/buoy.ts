import { Color3, Mesh, MeshBuilder, Quaternion, StandardMaterial, Vector3 } from "@babylonjs/core";
import { WaterSample, type OceanSystem } from "babylon-ocean";

/** A channel buoy that rides the surface by querying it. */
export function createBuoy(ocean: OceanSystem, x: number, z: number): Mesh {
  const scene = ocean.getScene();
  const part = (y: number, height: number, diameterBottom: number, diameterTop = diameterBottom): Mesh => {
    const mesh = MeshBuilder.CreateCylinder("part", { height, diameterBottom, diameterTop, tessellation: 24 }, scene);
    mesh.position.y = y + height / 2;
    return mesh;
  };
  const legs = [0, 1, 2, 3].map((index) => {
    const leg = part(0.45, 2.2, 0.07);
    leg.position.z = 0.42;
    leg.rotation.x = -0.2;
    return leg.rotateAround(Vector3.Zero(), Vector3.Up(), (index * Math.PI) / 2 + 0.5) as Mesh;
  });
  const buoy = Mesh.MergeMeshes([part(-0.7, 1.1, 1.9), part(0.4, 0.14, 1.9, 1.4), part(1.4, 0.06, 0.95), part(2.1, 0.55, 0.75, 0.5), part(2.65, 0.4, 0.2), ...legs])!;
  const paint = new StandardMaterial("buoy", scene);
  paint.diffuseColor = new Color3(0.8, 0.14, 0.07);
  paint.specularColor.setAll(0.2);
  buoy.material = paint;

  const water = new WaterSample();
  const up = new Vector3();
  const rotation = (buoy.rotationQuaternion = new Quaternion());
  scene.onBeforeRenderObservable.add(() => {
    const { height, normal } = ocean.sampleToRef(x, z, water);
    buoy.position.set(x, height, z);
    Quaternion.FromUnitVectorsToRef(Vector3.UpReadOnly, up.set(normal.x, normal.y + 0.6, normal.z).normalize(), rotation);
  });
  return buoy;
}
