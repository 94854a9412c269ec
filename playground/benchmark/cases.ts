// The scenes that are timed, here and by `npm run bench`.
import { DirectionalLight, FreeCamera, MeshBuilder, RawTexture, Scene, Texture, Vector2, Vector3 } from "@babylonjs/core";
import type { AbstractEngine, Mesh } from "@babylonjs/core";
import { SkyMaterial } from "@babylonjs/materials/sky/index.js";
import { WaterMaterial } from "@babylonjs/materials/water/index.js";
import { OceanSystem, type OceanOptions } from "babylon-ocean";
import { TIERS } from "./tiers";

export interface BenchScene {
  scene: Scene;
  camera: FreeCamera;
  sky: Mesh;
  ship: Mesh;
  ocean?: OceanSystem;
}

/** A SkyMaterial sky, a sun, one ship-sized box, and an eye 8 m up. */
export function createSet(engine: AbstractEngine): BenchScene {
  const scene = new Scene(engine);
  const camera = new FreeCamera("camera", new Vector3(0, 8, 0), scene);
  camera.setTarget(new Vector3(0, 0, 100));
  new DirectionalLight("sun", new Vector3(-0.2, -0.6, -0.75), scene);
  const sky = MeshBuilder.CreateBox("sky", { size: 5000 }, scene);
  sky.material = Object.assign(new SkyMaterial("sky", scene), { backFaceCulling: false, inclination: 0.25 });
  const ship = MeshBuilder.CreateBox("ship", { width: 16, height: 14, depth: 120 }, scene);
  ship.position.set(-45, 2, 160);
  return { scene, camera, sky, ship };
}

/** The set with Babylon's own water, which is the unit of every ratio. */
export function createPeer(engine: AbstractEngine): BenchScene {
  const set = createSet(engine);
  const { scene, sky, ship } = set;
  const water = new WaterMaterial("water", scene, new Vector2(512, 512));
  const bumps = Uint8Array.from({ length: 4 * 256 * 256 }, (_, i) => (i % 4 < 2 ? 128 + 40 * Math.sin(i * 0.013 + (i % 4)) : 255));
  water.bumpTexture = RawTexture.CreateRGBATexture(bumps, 256, 256, scene);
  water.bumpTexture.wrapU = water.bumpTexture.wrapV = Texture.WRAP_ADDRESSMODE;
  water.addToRenderList(sky);
  water.addToRenderList(ship);
  MeshBuilder.CreateGround("water", { width: 2000, height: 2000, subdivisions: 64 }, scene).material = water;
  return set;
}

export function createSea(engine: AbstractEngine, options: OceanOptions): BenchScene {
  const set = createSet(engine);
  return { ...set, ocean: new OceanSystem("sea", set.scene, { beaufort: 5, autoUpdate: false, ...options }) };
}

export function createCase(engine: AbstractEngine, name: string): BenchScene {
  if (name in TIERS) return createSea(engine, TIERS[name]);
  return name === "WaterMaterial" ? createPeer(engine) : createSet(engine);
}
