// What the manual's samples take as given. A sample may also declare any of these names itself.
import type * as Babylon from "@babylonjs/core";
import type * as Ocean from "babylon-ocean";

declare global {
  const engine: Babylon.Engine;
  const scene: Babylon.Scene;
  const otherScene: Babylon.Scene;
  const camera: Babylon.FreeCamera;
  const crate: Babylon.Mesh;
  const groundMesh: Babylon.Mesh;
  const groundMaterial: Babylon.PBRMaterial;
  const pierDeck: Babylon.Mesh;
  const mesh: Babylon.Mesh;
  const shipMesh: Babylon.Mesh;
  const ocean: Ocean.OceanSystem;
  const surf: Ocean.SurfZone;
  const ship: Ocean.ShipMotion;
  const wake: Ocean.WakeSequencer;

  const altitude: number;
  const washSound: Babylon.Sound;
  const blades0: Babylon.Mesh, blades1: Babylon.Mesh, blades2: Babylon.Mesh;
  const small: Float32Array, large: Float32Array, thin: Float32Array;
  function playCrash(position: { x: number; y: number; z: number }, height: number): void;
}
