import type { Demo } from "../demo";
import { changed, writeSettings } from "./address";
import { create, fillChoices, find, press } from "./dom";

const [bar, buttons, menu] = [find("#bar"), find("#views"), find<HTMLSelectElement>("#view-menu")];

const labelOf = (name: string): string => name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

/** Views that do not fit in a row become a list. */
function fit(): void {
  bar.classList.remove("folded");
  bar.classList.toggle("folded", bar.scrollWidth > bar.clientWidth);
}

export const shownView = (): string => menu.value;

/** A view goes into the address. An action, such as a restart, does not. */
export function showViews({ views = {}, actions = {} }: Demo, current: string): void {
  const labels = Object.keys(views).map((name): [string, string] => [name, labelOf(name)]);
  const show = (name: string): void => press(buttons, (menu.value = name));
  const choose = (name: string): void => {
    views[name]();
    show(name);
    writeSettings(changed({ view: name }));
  };
  fillChoices(buttons, labels.length > 1 ? labels : [], choose);
  menu.replaceChildren(...labels.map(([name, label]) => new Option(label, name)));
  menu.onchange = () => choose(menu.value);
  find("#actions").replaceChildren(...Object.entries(actions).map(([name, onclick]) => create("button", { textContent: labelOf(name), onclick })));
  show(current);
  fit();
}

new ResizeObserver(fit).observe(bar);
