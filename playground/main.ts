import type { OceanQuality } from "babylon-ocean";
import type { SceneFactory } from "./demo";
import type { OwnFiles } from "./files/ownFiles";
import { changed, readSettings, settingsForScene, writeSettings, type Settings } from "./site/address";
import { importScene, OWN_SCENE, SCENES, type SceneEntry } from "./site/catalog";
import { fillChoices, find, press } from "./site/dom";
import { listenForFiles } from "./site/fileInput";
import { showGallery } from "./site/gallery";
import { closeInspector, toggleInspector } from "./site/inspectorButton";
import { setUpPanels, uncoverPicture } from "./site/panels";
import type { Player } from "./site/player";
import { QUALITY_LEVELS } from "./site/qualities";
import { showSource } from "./site/sourceView";
import { hideMessage, hideProgress, showError, showNote, showProgress } from "./site/status";

const qualityMenu = find<HTMLSelectElement>("#quality");
let player: Player | undefined;
let ownFiles: OwnFiles | undefined;
let lastTask = Promise.resolve();

/** Tasks run one after another, so that quick clicks cannot load two scenes at once. */
function enqueue(task: () => Promise<void> | undefined): void {
  lastTask = lastTask.then(task).catch(showError).finally(hideProgress);
}

/** The setting, if it is one of the choices. Otherwise the first of them, and a line in `problems`. */
function choose<T extends string>(settings: Settings, key: string, choices: T[], problems: string[]): T {
  const asked = settings.get(key) ?? choices[0];
  if (choices.includes(asked as T)) return asked as T;
  problems.push(`There is no ${key} "${asked}" here, so this is "${choices[0]}".`);
  settings.delete(key);
  return choices[0];
}

async function chooseBackend(settings: Settings, problems: string[]): Promise<string> {
  const backend = choose(settings, "backend", ["webgl2", "webgpu"], problems);
  if (backend === "webgl2" || (await navigator.gpu?.requestAdapter())) return backend;
  problems.push("This browser has no WebGPU, so this is WebGL2.");
  settings.delete("backend");
  return "webgl2";
}

function showEntry(entry: SceneEntry): void {
  showGallery(ownFiles ? [OWN_SCENE, ...SCENES] : SCENES, entry, (name) => enqueue(() => load(settingsForScene(name))));
  document.title = `${entry.title} · babylon-ocean`;
  showSource(entry.path);
}

function showViews(views: Record<string, () => void>, settings: Settings, problems: string[]): void {
  const names = Object.keys(views);
  const labels = names.map((name): [string, string] => [name, name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)]);
  fillChoices(find("#views"), names.length > 1 ? labels : [], (name) => {
    views[name]();
    writeSettings(changed({ view: name }));
    // The keys steer only while the canvas has the focus.
    find("canvas.sea").focus();
  });
  if (names.length === 0) return;
  const view = choose(settings, "view", names, problems);
  if (settings.has("view")) views[view]();
  press(find("#views"), view);
}

async function importOwnScene(files: OwnFiles): Promise<SceneFactory> {
  const { createOwnScene } = await import("./files/ownScene");
  return (scene) => createOwnScene(scene, files);
}

/** Nothing changes, on the page or in its address, unless the scene loads. */
async function load(settings: Settings, files = ownFiles): Promise<void> {
  const problems: string[] = [];
  const entries = files ? [...SCENES, OWN_SCENE] : SCENES;
  if (!files && settings.get("scene") === OWN_SCENE.name) {
    problems.push("A link does not carry files. Drop them on the page to see them.");
    settings.delete("scene");
  }
  const name = choose(settings, "scene", entries.map((entry) => entry.name), problems);
  const entry = entries.find((other) => other.name === name)!;
  const quality = choose<OceanQuality>(settings, "quality", ["auto", ...QUALITY_LEVELS], problems);
  const backend = await chooseBackend(settings, problems);
  hideMessage();
  uncoverPicture();
  await closeInspector();
  if (!player) showEntry(entry);

  await showProgress(player ? "Downloading the scene" : "Downloading Babylon.js", 0.1);
  const [{ Player }, createScene] = await Promise.all([import("./site/player"), entry === OWN_SCENE ? importOwnScene(files!) : importScene(entry)]);
  player ??= new Player(find("#stage"));
  problems.push(...(await player.play(createScene, backend, quality, settings)));

  const { views = {}, note } = player.playing!;
  ownFiles = files;
  showEntry(entry);
  showViews(views, settings, problems);
  press(find("#backends"), backend);
  qualityMenu.value = quality;
  writeSettings(settings);
  if (problems.length > 0) showError(problems.join("\n"));
  else if (note) showNote(note);
}

async function useFiles(dropped: File[]): Promise<void> {
  await showProgress("Reading the files", 0.1);
  const { addFiles } = await import("./files/ownFiles");
  await load(settingsForScene(OWN_SCENE.name), await addFiles(ownFiles, dropped));
}

async function share(): Promise<void> {
  uncoverPicture();
  try {
    await navigator.clipboard.writeText(location.href);
    showNote("The link is copied, with the scene, the view and the weather.");
  } catch {
    showNote(`Copy this link: ${location.href}`);
  }
}

for (const button of find("#backends").querySelectorAll("button")) button.onclick = () => enqueue(() => load(changed({ backend: button.value })));
for (const level of QUALITY_LEVELS) qualityMenu.add(new Option(`${level[0].toUpperCase()}${level.slice(1)} quality`, level));
qualityMenu.onchange = () => {
  const quality = qualityMenu.value as OceanQuality;
  enqueue(async () => {
    if (player?.playing) player.playing.ocean.quality = quality;
    writeSettings(changed({ quality }));
  });
};
find("#inspector").onclick = () => enqueue(() => player?.playing && toggleInspector(player.playing.scene));
find("#share").onclick = share;
find("#reference").hidden = !import.meta.env.VITE_HAS_REFERENCE;
addEventListener("popstate", () => enqueue(() => load(readSettings())));
listenForFiles((files) => enqueue(() => useFiles(files)));
setUpPanels();
enqueue(() => load(readSettings()));
