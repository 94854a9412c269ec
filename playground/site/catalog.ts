import type { SceneFactory } from "../demo";

export interface SceneEntry {
  name: string;
  title: string;
  group: string;
  /** From the playground's folder. */
  path: string;
  thumbnail?: string;
}

const FIRST_SCENE = "showpiece";
/** In the gallery's order. A group that is not listed comes last. */
const GROUPS = ["Play", "Open sea and weather", "Coasts and surf", "Lakes and dry places", "Ships", "Your own look"];

const rank = ({ name, group }: SceneEntry): number => (name === FIRST_SCENE ? -1 : [...GROUPS, group].indexOf(group));

const modules = import.meta.glob<{ createScene: SceneFactory }>("../scenes/*.ts");
const thumbnails = import.meta.glob<string>("../thumbnails/*.jpg", { eager: true, query: "?url", import: "default" });
const texts = import.meta.glob<string>(["../scenes/*.ts", "../parts/*.ts", "../files/ownScene.ts"], { eager: true, query: "?raw", import: "default" });

export const sourceOf = (path: string): string | undefined => texts[`../${path}`];

/** The scene of the visitor's own files. */
export const OWN_SCENE: SceneEntry = { name: "files", title: "Your files", group: "Yours", path: "files/ownScene.ts" };

/** Every file in scenes/. Titles are read from the text, so that the gallery shows before Babylon has been downloaded. */
export const SCENES: SceneEntry[] = Object.keys(modules)
  .map((key) => {
    const name = key.slice("../scenes/".length, -".ts".length);
    const title = /^export const title = "(.+)";/m.exec(texts[key])?.[1] ?? name;
    const group = /^export const group = "(.+)";/m.exec(texts[key])?.[1] ?? "Others";
    return { name, title, group, path: key.slice("../".length), thumbnail: thumbnails[`../thumbnails/${name}.jpg`] };
  })
  .sort((a, b) => rank(a) - rank(b) || a.group.localeCompare(b.group) || a.name.localeCompare(b.name));

export async function importScene({ path }: SceneEntry): Promise<SceneFactory> {
  return (await modules[`../${path}`]()).createScene;
}
