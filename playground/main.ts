import type { ArcRotateCamera } from "@babylonjs/core";
import type { OceanQuality, OceanSystem } from "babylon-ocean";
import type { Demo, SceneFactory } from "./demo";
import type { Weather } from "./files/carryOver";
import type { OwnFiles, Role } from "./files/ownFiles";
import { changed, readSettings, settingsForScene, writeSettings, type Settings } from "./site/address";
import { importScene, OWN_SCENE, SCENES, type SceneEntry } from "./site/catalog";
import { applyKnobs, showWeather } from "./site/controls";
import { find, press } from "./site/dom";
import { listenForFiles } from "./site/fileInput";
import { showGallery } from "./site/gallery";
import { closeInspector, toggleInspector, wasInspected } from "./site/inspectorButton";
import { focusPicture, keepKeysForScene } from "./site/keyFocus";
import { KNOBS } from "./site/knobs";
import { setUpPanels, uncoverPicture } from "./site/panels";
import type { Player } from "./site/player";
import { QUALITY_LEVELS } from "./site/qualities";
import { showSource } from "./site/sourceView";
import { hideMessage, hideProgress, showError, showNote, showProgress } from "./site/status";
import { shownView, showViews } from "./site/viewBar";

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

/** What a load takes along besides its address. */
interface Baggage {
  files?: OwnFiles;
  weather?: Weather;
  fresh?: Role[];
  /** Runs on the new scene before it is drawn, and gives notes for the visitor. */
  prepare?(demo: Demo): string[] | Promise<string[]>;
}

async function importOwnScene({ files, weather, fresh }: Baggage): Promise<SceneFactory> {
  const { createOwnScene } = await import("./files/ownScene");
  return (scene) => createOwnScene(scene, files!, weather, fresh);
}

/** Nothing changes, on the page or in its address, unless the scene loads. */
async function load(settings: Settings, baggage: Baggage = { files: ownFiles }): Promise<void> {
  const { files } = baggage;
  const [problems, notes]: string[][] = [[], []];
  const entries = files ? [...SCENES, OWN_SCENE] : SCENES;
  if (!files && settings.get("scene") === OWN_SCENE.name) {
    problems.push("A link does not carry files. Drop them on the page to see them.");
    for (const key of ["scene", "view"]) settings.delete(key);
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
  const [{ Player }, createScene] = await Promise.all([import("./site/player"), entry === OWN_SCENE ? importOwnScene(baggage) : importScene(entry)]);
  player ??= new Player(find("#stage"));
  await player.play(createScene, backend, async (demo) => {
    if (entry !== OWN_SCENE || !baggage.weather) problems.push(...applyKnobs(demo.ocean, settings));
    notes.push(...((await baggage.prepare?.(demo)) ?? []));
    demo.ocean.quality = quality;
  });

  const { views = {}, note, ocean } = player.playing!;
  const view = Object.keys(views).length > 0 ? choose(settings, "view", Object.keys(views), problems) : "";
  if (settings.has("view")) views[view]?.();
  ownFiles = files;
  // For the browser's console.
  Object.assign(globalThis, { playground: player.playing });
  showEntry(entry);
  showViews(player.playing!, view);
  showWeather(ocean);
  focusPicture();
  press(find("#backends"), backend);
  qualityMenu.value = quality;
  writeSettings(settings);
  if (problems.length > 0) showError(problems.join("\n"));
  else if (note || notes.length > 0) showNote([note ?? [], notes].flat().join("\n"));
}

async function loadPreset(file: File, ocean: OceanSystem): Promise<string[]> {
  const [{ blaming }, { applyWhatFits }] = await Promise.all([import("./files/ownFiles"), import("./files/carryOver")]);
  const lost = await blaming(file, async () => applyWhatFits(ocean, new Uint8Array(await file.arrayBuffer())));
  return [`${file.name}: the preset is loaded${lost.length > 0 ? `, without what does not fit this scene: ${lost.join(", ")}` : ""}.`];
}

async function useFiles(list: () => Promise<File[]>): Promise<void> {
  await showProgress("Reading the files", 0.1);
  const [{ addFiles }, { weatherOf }] = await Promise.all([import("./files/ownFiles"), import("./files/carryOver")]);
  const { files, fresh, preset, notes } = await addFiles(ownFiles, await list());
  const last = player?.playing;
  // The sliders' settings no longer hold once a file has set the sea.
  const stale = preset ? KNOBS.map(({ key }) => [key, null]) : fresh.includes("density") ? [["beaufort", null]] : [];
  const settings = changed(Object.fromEntries(stale));
  if (files) {
    const isOwn = settings.get("scene") === OWN_SCENE.name;
    const { alpha, beta, radius } = (last?.scene.activeCamera ?? {}) as ArcRotateCamera;
    const keepsPose = isOwn && !fresh.includes("ship") && !fresh.includes("seabed");
    settings.set("scene", OWN_SCENE.name);
    settings.set("view", shownView());
    const prepare = async ({ ocean, views }: Demo): Promise<string[]> => {
      if (!isOwn || !Object.hasOwn(views!, shownView())) settings.delete("view");
      return [...(preset ? await loadPreset(preset, ocean) : []), ...notes];
    };
    await load(settings, { files, fresh, prepare, weather: last && weatherOf(last.ocean) });
    if (keepsPose && settings.has("view")) Object.assign(player!.playing!.scene.activeCamera!, { alpha, beta, radius });
  } else if (preset && last) {
    showNote([...(await loadPreset(preset, last.ocean)), ...notes].join("\n"));
    showWeather(last.ocean);
    qualityMenu.value = last.ocean.quality;
    writeSettings(settings);
  } else showError(notes.join("\n") || "A preset needs a scene. Choose one, and drop it again.");
}

/** Edits in the Inspector go along, as a preset. */
async function switchBackend(backend: string): Promise<void> {
  const last = player?.playing;
  if (last?.backend === backend) return uncoverPicture();
  const { applyWhatFits, editsOf, weatherOf } = await import("./files/carryOver");
  const edits = last && wasInspected(last.scene) && editsOf(last.ocean);
  const prepare = ({ ocean }: Demo): string[] => (edits ? applyWhatFits(ocean, edits).map((name) => `Edits to ${name} are not kept.`) : []);
  await load(changed({ backend }), { files: ownFiles, prepare, weather: last && weatherOf(last.ocean) });
}

async function share(): Promise<void> {
  uncoverPicture();
  const isOwn = readSettings().get("scene") === OWN_SCENE.name;
  const holds = isOwn
    ? "It cannot hold your files, so it opens the first scene."
    : "It holds the scene, the view and the weather sliders, but no edits from the Inspector and no dropped preset.";
  try {
    await navigator.clipboard.writeText(location.href);
    showNote(`The link is copied. ${holds}`);
  } catch {
    showNote(`Copy this link: ${location.href}\n${holds}`);
  }
}

for (const button of find("#backends").querySelectorAll("button")) button.onclick = () => enqueue(() => switchBackend(button.value));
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
listenForFiles((list) => enqueue(() => useFiles(list)));
keepKeysForScene();
setUpPanels();
enqueue(() => load(readSettings()));
