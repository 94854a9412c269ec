import type { SceneEntry } from "./catalog";
import { create, find } from "./dom";

const gallery = find("#gallery");

export function showGallery(scenes: SceneEntry[], current: SceneEntry, choose: (name: string) => void): void {
  const cards = scenes.map(({ name, title, thumbnail }) => {
    const picture = thumbnail ? [create("img", { src: thumbnail, alt: "", loading: "lazy" })] : [];
    const onclick = (event: MouseEvent): void => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      choose(name);
    };
    return create("a", { href: `?scene=${name}`, ariaCurrent: String(name === current.name), onclick }, ...picture, create("span", { textContent: title }));
  });
  gallery.replaceChildren(...cards);
  gallery.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
}
