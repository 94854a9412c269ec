import { find } from "./dom";

type Panel = "gallery" | "source" | "menu" | "weather";

/** As in style.css. */
const narrow = matchMedia("(max-width: 999px)");

export function setPanel(panel: Panel, isOpen: boolean): void {
  find(`#${panel}`).classList.toggle("open", isOpen);
  find(`#show-${panel}`).ariaExpanded = String(isOpen);
}

/** Closes what covers the picture on a small screen. */
export function uncoverPicture(): void {
  setPanel("menu", false);
  if (narrow.matches) setPanel("gallery", false);
}

export function fitPanels(): void {
  setPanel("gallery", !narrow.matches);
  setPanel("source", innerWidth >= 1600);
  setPanel("weather", innerWidth > 600 && innerHeight > 520);
}

export function setUpPanels(): void {
  for (const panel of ["gallery", "source", "menu", "weather"] as const) {
    find(`#show-${panel}`).onclick = () => {
      const wasOpen = find(`#${panel}`).classList.contains("open");
      uncoverPicture();
      // A small screen has room for one of these two beside the picture.
      if (narrow.matches && (panel === "source" || panel === "weather")) setPanel(panel === "source" ? "weather" : "source", false);
      setPanel(panel, !wasOpen);
    };
  }
  find("main").addEventListener("pointerdown", uncoverPicture);
  addEventListener("keydown", ({ key }) => key === "Escape" && uncoverPicture());
  narrow.onchange = fitPanels;
  fitPanels();
}
