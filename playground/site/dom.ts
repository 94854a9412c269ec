export const find = <T extends HTMLElement = HTMLElement>(selector: string): T => document.querySelector<T>(selector)!;

export function create<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: Partial<HTMLElementTagNameMap[Tag]>, ...children: Node[]): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Shows which of a group's buttons has this value. */
export function press(group: HTMLElement, value: string): void {
  for (const button of group.querySelectorAll("button")) button.ariaPressed = String(button.value === value);
}

/** Fills a group with buttons, of which one is pressed at a time. */
export function fillChoices(group: HTMLElement, labels: [value: string, label: string][], choose: (value: string) => void): void {
  const onclick = (value: string) => () => {
    press(group, value);
    choose(value);
  };
  group.replaceChildren(...labels.map(([value, textContent]) => create("button", { value, textContent, onclick: onclick(value) })));
}
