import type { SceneEntry } from "./catalog";
import { create, find } from "./dom";

const gallery = find("#gallery");

export function showGallery(scenes: SceneEntry[], current: SceneEntry, choose: (name: string) => void): void {
  const cards = scenes.flatMap(({ name, title, group, thumbnail }, index) => {
    const picture = thumbnail ? [create("img", { src: thumbnail, alt: "", loading: "lazy" })] : [];
    const onclick = (event: MouseEvent): void => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      choose(name);
    };
    const card = create("a", { href: `?scene=${name}`, ariaCurrent: String(name === current.name), onclick }, ...picture, create("span", { textContent: title }));
    return group === scenes[index - 1]?.group ? [card] : [create("h2", { textContent: group }), card];
  });
  gallery.replaceChildren(...cards);
  gallery.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
}
