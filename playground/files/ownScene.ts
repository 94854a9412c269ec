import { ArcRotateCamera, DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { BreakingWaveParticles, CreateBeachMesh, OceanSystem, ShipMotion, SurfZone, WakeSequencer } from "babylon-ocean";
import { ReadCoastAsync, ReadNdbcSpectra } from "babylon-ocean/formats";
import type { Demo } from "../demo";
import { createBuoy } from "../parts/buoy";
import type { Weather } from "./carryOver";
import { findAnchorage, findShore, type Shore } from "./findShore";
import { blaming, type OwnFiles, type Role } from "./ownFiles";

/** A height map has no scale of its own. */
const HEIGHT_MAP = { cellSize: 2, lowest: -30, highest: 30 };

/** The visitor's own seabed, buoy and ship, or any of them. The weather stays as it was, but for what a `fresh` file sets. */
export async function createOwnScene(scene: Scene, files: OwnFiles, weather?: Weather, fresh: Role[] = []): Promise<Demo> {
  new DirectionalLight("sun", new Vector3(0.5, -0.65, 0.35), scene).diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).groundColor.setAll(0.3);
  const ocean = new OceanSystem("sea", scene, { ...(weather?.sea ?? { beaufort: 3 }), ...weather?.air });
  const camera = new ArcRotateCamera("camera", 0, 0, 1, Vector3.Zero(), scene);
  Object.assign(camera, { upperBetaLimit: 1.53, lowerRadiusLimit: 3, maxZ: 100_000, wheelDeltaPercentage: 0.02, pinchDeltaPercentage: 0.003 });
  camera.attachControl();
  const orbit = (target: Vector3, heading: number, beta: number, radius: number) => () => {
    // The camera keeps this very vector, and so follows it, even if it is where the last one was.
    camera.setTarget(target, false, true);
    Object.assign(camera, { alpha: -Math.PI / 2 - heading, beta, radius });
  };
  const notes: string[] = [];
  let views: Record<string, () => void> = {};
  let coast: (Shore & { zone: SurfZone }) | undefined;

  async function addSeabed(file: File): Promise<void> {
    const isHeightMap = /\.(png|raw|r16)$/i.test(file.name);
    const seabed = await ReadCoastAsync(await file.arrayBuffer(), scene, isHeightMap ? { heightMap: HEIGHT_MAP } : {});
    coast = { ...findShore(seabed), zone: new SurfZone(file.name, ocean, seabed) };
    const { x, z, direction, zone } = coast;
    CreateBeachMesh("ground", zone, { maxCells: 400, landColor: { r: 0.36, g: 0.42, b: 0.24 } });
    new BreakingWaveParticles("spray", ocean);
    // A buoy's sea is left as it was measured.
    if (!files.density && (!weather || fresh.includes("seabed"))) ocean.setSea({ swells: [{ significantHeight: 1.6, peakPeriod: 9, direction }] });

    const grid = seabed.bathymetry;
    const size = grid ? Math.max(grid.columns * grid.cellSize.x, grid.rows * grid.cellSize.z) : 400;
    views = { shore: orbit(new Vector3(x, 2, z), direction + 1.1, 1.3, 130), air: orbit(Vector3.Zero(), direction, 0.8, Math.min(size, 30_000)) };
    notes.push(`${file.name}: ${grid ? `a seabed of ${grid.columns} by ${grid.rows} cells` : `a beach profile of ${seabed.profile!.length} points`}.`);
    if (isHeightMap) notes.push(`It is taken as ${HEIGHT_MAP.cellSize} m to a pixel, from ${HEIGHT_MAP.lowest} m to ${HEIGHT_MAP.highest} m.`);
  }

  async function addBuoy(file: File): Promise<void> {
    const [density, directions] = [await file.arrayBuffer(), {}];
    let records = await blaming(file, () => ReadNdbcSpectra(density, {}, scene));
    // One more file each time, so that a fault is laid on the file that has it.
    for (const [quantity, other] of Object.entries(files.directions)) {
      Object.assign(directions, { [quantity]: await other.arrayBuffer() });
      records = await blaming(other, () => ReadNdbcSpectra(density, directions, scene));
    }
    if (records.length === 0) throw new Error(`${file.name}: none of its records has data.`);
    const spectrum = records.reduce((highest, record) => (record.significantHeight > highest.significantHeight ? record : highest));
    const isNew = !weather || fresh.some((role) => role === "density" || role in files.directions);
    const unset = { beaufort: null, seaState: null, windSpeed: null, significantHeight: null, peakPeriod: null, fetch: null, phillips: null };
    if (isNew) await blaming(file, () => ocean.setSea({ ...unset, spectrum, swells: null, waves: null }));

    if (!coast) createBuoy(ocean, 0, 0);
    if (!coast) views = { buoy: orbit(new Vector3(0, 1, 0), 2, 1.35, 22 + 3 * spectrum.significantHeight) };
    const time = spectrum.time.toISOString().slice(0, 16).replace("T", " ");
    notes.push(`${file.name}: its highest sea, ${spectrum.significantHeight.toFixed(1)} m at ${spectrum.peakPeriod.toFixed(1)} s, on ${time} UTC.`);
  }

  async function addShip(file: File): Promise<void> {
    const remarks: string[] = [];
    const ship = await (await import("./loadShip")).loadShip(file, files.companions, scene, remarks);
    const motion = new ShipMotion(file.name, ocean, ship, { drifts: "never" });
    const { length, beam, draft } = motion.hydrostatics;
    if (coast) {
      const { x, z, depth } = findAnchorage(coast, coast.zone, length / 2 + 10, 4 + 2 * draft);
      ship.position.set(x, 0, z);
      motion.heading = coast.direction + Math.PI;
      if (depth < draft) remarks.push(`It is aground: the deepest water off this shore is ${Math.max(depth, 0).toFixed(1)} m.`);
    } else {
      motion.speed = 0.25 * Math.sqrt(9.81 * length);
      new WakeSequencer("wake", ocean, ship);
    }

    const centre = new Vector3();
    scene.onBeforeRenderObservable.add(() => centre.set(ship.position.x, 0.1 * length, ship.position.z));
    const follow = orbit(centre, coast ? coast.direction + 0.7 : motion.heading + 2.2, 1.3, 1.8 * length + 8);
    views = { ship: follow, ...views };
    notes.push([`${file.name}: a hull of ${length.toFixed(1)} by ${beam.toFixed(1)} m, drawing ${draft.toFixed(1)} m.`, ...remarks].join(" "));
  }

  const { seabed, density, ship } = files;
  if (seabed) await blaming(seabed, () => addSeabed(seabed));
  if (density) await addBuoy(density);
  if (ship) await blaming(ship, () => addShip(ship));
  Object.values(views)[0]();
  return { ocean, views, note: notes.join("\n") };
}
