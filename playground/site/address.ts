// The page's address holds its settings, so that a link shows the same thing to someone else.

export type Settings = URLSearchParams;

/** These belong to the visitor's device, and carry over from scene to scene. */
const KEPT = ["backend", "quality"];

export function readSettings(): Settings {
  return new URLSearchParams(location.search);
}

/** The present settings with some changed. Null removes one. */
export function changed(changes: Record<string, string | null>): Settings {
  const settings = readSettings();
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) settings.delete(key);
    else settings.set(key, value);
  }
  return settings;
}

export function settingsForScene(scene: string): Settings {
  return new URLSearchParams([["scene", scene], ...[...readSettings()].filter(([key]) => KEPT.includes(key))]);
}

/** A change of scene is a step in the browser's history. Other changes are not, and nor is dropping a scene that does not exist. */
export function writeSettings(settings: Settings): void {
  const isNewScene = settings.has("scene") && settings.get("scene") !== readSettings().get("scene");
  history[isNewScene ? "pushState" : "replaceState"](null, "", `?${settings}`);
}
