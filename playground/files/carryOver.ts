import { ApplyOceanPreset, SaveOceanPreset, type OceanPreset, type OceanSystem } from "babylon-ocean";
import type { SeaOptions } from "babylon-ocean/model";

/** What a drop keeps of the scene before it. */
export interface Weather {
  sea: SeaOptions;
  air: Pick<OceanSystem, "cloudCover" | "rain" | "visibility">;
}

export function weatherOf({ model, cloudCover, rain, visibility }: OceanSystem): Weather {
  // These belong to a scene, and not to its weather.
  const sea = Object.entries(model.options).filter(([name]) => !["openSea", "depth", "style"].includes(name));
  return { sea: Object.fromEntries(sea), air: { cloudCover, rain, visibility } };
}

export const editsOf = (ocean: OceanSystem): OceanPreset => SaveOceanPreset(ocean);

const attempt = (work: () => void): boolean => {
  try {
    work();
    return true;
  } catch {
    return false;
  }
};

/** A preset names nodes, lights and materials, which this scene may lack. What needs them is left out, and its names are returned. */
export function applyWhatFits(ocean: OceanSystem, file: Uint8Array | OceanPreset): string[] {
  try {
    ApplyOceanPreset(ocean, file);
    return [];
  } catch (error) {
    if (!/cannot be loaded/.test(String(error))) throw error;
  }
  const text = file instanceof Uint8Array ? new TextDecoder().decode(file).replaceAll("\0", "").replace(/^[^{]*/, "") : JSON.stringify(file);
  const preset = JSON.parse(text) as OceanPreset;
  const own = Object.entries(preset.options);
  const fits = (components: OceanPreset["components"], options = {}): boolean =>
    attempt(() => ApplyOceanPreset(ocean, { ...preset, options, components }));
  const options = Object.fromEntries(own.filter((option) => typeof option[1] !== "object" || fits([], Object.fromEntries([option]))));
  const kept: OceanPreset["components"] = [];
  ApplyOceanPreset(ocean, { ...preset, options, components: kept });
  // A beach mesh counts the surf zones before it, so those go along each time.
  const zones = (): OceanPreset["components"] => kept.filter(({ type }) => type === "SurfZone");
  for (const component of preset.components) if (fits([...zones(), component], options)) kept.push(component);
  const lost = own.filter(([name]) => !(name in options)).map(([name]) => name);
  return [...lost, ...preset.components.filter((component) => !kept.includes(component)).map(({ type, name }) => `${type} "${name}"`)];
}
