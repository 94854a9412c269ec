import { DracoDecoder, ImportMeshAsync, MeshoptCompression, TransformNode, type Scene } from "@babylonjs/core";
import dracoWasm from "@babylonjs/core/assets/Draco/draco_decoder_gltf.wasm?url";
import dracoScript from "@babylonjs/core/assets/Draco/draco_wasm_wrapper_gltf.js?url";
import meshoptScript from "@babylonjs/core/assets/meshopt/meshopt_decoder.js?url";
import "@babylonjs/loaders/glTF/2.0/index.js";
import { CreateShipObjectMesh } from "babylon-ocean/fleet";
import { ReadShipObject } from "babylon-ocean/formats";
import { describe } from "../site/status";

// Babylon would take these decoders from its own servers.
DracoDecoder.DefaultConfiguration = { wasmUrl: dracoScript, wasmBinaryUrl: dracoWasm };
MeshoptCompression.Configuration = { decoder: { url: meshoptScript } };

/** A model whose size is outside these, in metres, is taken to be in some other unit. */
const [SMALLEST, LARGEST, USUAL] = [2, 500, 30];

async function greyImage(): Promise<Blob> {
  const canvas = new OffscreenCanvas(1, 1);
  Object.assign(canvas.getContext("2d")!, { fillStyle: "#aaa" }).fillRect(0, 0, 1, 1);
  return canvas.convertToBlob();
}

/** A binary glTF says how long it is. */
async function requireWhole(file: File): Promise<void> {
  if (!/\.glb$/i.test(file.name)) return;
  const header = new DataView(await file.slice(0, 12).arrayBuffer());
  if (header.byteLength < 12 || header.getUint32(0) !== 0x676c5446) throw new Error("it does not start as a binary glTF file does.");
  const length = header.getUint32(8, true);
  if (file.size < length) throw new Error(`it is cut short, with ${file.size} of its ${length} bytes. Download or export it again.`);
}

let loads = 0;

async function loadGltf(file: File, companions: File[], scene: Scene, notes: string[]): Promise<TransformNode> {
  await requireWhole(file);
  const urls: string[] = [];
  const unused = new Set(companions);
  // Whatever address the model gives, only the dropped files are read.
  const preprocessUrlAsync = async (url: string): Promise<string> => {
    const name = decodeURIComponent(url.replace(/^file:/, "")).split(/[/\\]/).at(-1)!;
    const found = companions.find((other) => other.name.toLowerCase() === name.toLowerCase());
    if (!found && !/\.(png|jpe?g|webp|avif)$/i.test(name)) throw new Error(`it needs ${name}. Drop the two together.`);
    if (found) unused.delete(found);
    else notes.push(`Its texture ${name} is missing: drop that too.`);
    return urls[urls.push(URL.createObjectURL(found ?? (await greyImage()))) - 1];
  };
  // Babylon's package has no KTX2 decoder to serve.
  const gltf = { preprocessUrlAsync, animationStartMode: 0, extensionOptions: { KHR_texture_basisu: { enabled: false } } };
  const [cameras, lights] = [[...scene.cameras], [...scene.lights]];
  try {
    // The engine keeps textures by address, and would give a stand-in from the last load again.
    const { meshes } = await ImportMeshAsync(file, scene, { rootUrl: `load-${loads++}/`, pluginOptions: { gltf } });
    for (const { name } of unused) notes.push(`${name} is not used: the model does not name it.`);
    for (const node of [...scene.cameras, ...scene.lights]) if (![...cameras, ...lights].includes(node)) node.dispose();
    return meshes[0];
  } catch (error) {
    const cause = describe(error).replace(/^Unable to load from .*?: /, "");
    throw new Error(`it could not be read as glTF: ${cause}`, { cause: error });
  } finally {
    urls.forEach(URL.revokeObjectURL);
  }
}

/** The model under a node of its own. What the visitor should know of it is added to `notes`. */
export async function loadShip(file: File, companions: File[], scene: Scene, notes: string[]): Promise<TransformNode> {
  const isObject = /\.objdata$/i.test(file.name);
  const model = isObject ? CreateShipObjectMesh(file.name, ReadShipObject(await file.arrayBuffer()), scene) : await loadGltf(file, companions, scene, notes);
  const ship = new TransformNode("ship", scene);
  model.parent = ship;
  const { min, max } = ship.getHierarchyBoundingVectors();
  const size = Math.max(...max.subtract(min).asArray());
  if (!(size > 0)) throw new Error("it has no triangles.");
  if (size < SMALLEST || size > LARGEST) {
    ship.scaling.setAll(USUAL / size);
    notes.push(`It measures ${Number(size.toPrecision(3))} units, and is scaled to ${USUAL} m.`);
  }
  return ship;
}
