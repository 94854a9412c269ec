import { PARTICLE_DEFAULTS } from "../components/breakingWaveParticles/particleOptions.js";
import { OCEAN_DEFAULTS } from "../components/oceanSystem/oceanOptions.js";
import type { OceanSystem } from "../components/oceanSystem/oceanSystem.js";
import type { StoredComponent } from "../components/oceanSystem/preset/presetFormat.js";
import type { Reference } from "../components/oceanSystem/preset/references.js";
import { SaveOceanPreset } from "../components/saving/savePreset.js";
import { SEA_SUN_LIGHT_DEFAULTS } from "../components/seaSunLight/seaSunLightOptions.js";
import { SHIP_DEFAULTS } from "../components/shipMotion/shipMotionOptions.js";
import { WAKE_DEFAULTS } from "../components/wakeSequencer/wakeOptions.js";
import { isRecord } from "../model/options/readOptions.js";
import { unpackHeights } from "../model/shore/bed/heightGrid.js";

const DEFAULTS: Readonly<Record<string, object>> = {
  OceanSystem: OCEAN_DEFAULTS,
  SeaSunLight: SEA_SUN_LIGHT_DEFAULTS,
  SurfZone: { areaOfInterest: null },
  BreakingWaveParticles: PARTICLE_DEFAULTS,
  // A ship with no heading takes its node's, so that of 0 is written too.
  ShipMotion: { ...SHIP_DEFAULTS, heading: null },
  WakeSequencer: WAKE_DEFAULTS,
};

/** Users' text goes into code through this alone. It stays a string inside a script tag too. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/[<\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function lookUp({ ref, name = "", index = 0 }: Reference): string {
  if (ref === "sea") return "ocean.mesh";
  const list = { light: "scene.lights", material: "scene.materials", particles: "scene.particleSystems" }[ref as string];
  const objects = list ?? "[...scene.transformNodes, ...scene.meshes, ...scene.cameras]";
  const getter =
    { light: "getLightByName", material: "getMaterialByName", particles: undefined }[ref as string] ?? (list ? undefined : "getNodeByName");
  const found =
    getter && index === 0 ? `scene.${getter}(${quote(name)})` : `${objects}.filter(({ name }) => name === ${quote(name)})[${index}]`;
  return ref === "position" ? `${found}.position` : found;
}

/** Field names come from the options' descriptions, never from users. */
function literal(value: unknown): string {
  if (typeof value === "string") return value === "Infinity" ? value : quote(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (!isRecord(value)) return String(value);
  if ("ref" in value) return lookUp(value as unknown as Reference);
  const fields =
    typeof value.elevations === "string" ? { ...value, elevations: [...unpackHeights(value.elevations, "elevations")] } : value;
  return `{ ${Object.entries(fields)
    .map(([name, field]) => `${name}: ${literal(field)}`)
    .join(", ")} }`;
}

function call(callee: string, type: string, name: string, rest: string[], options: Record<string, unknown>): string {
  const changed = Object.entries(options).filter(
    ([option, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(DEFAULTS[type] ?? {}, option)),
  );
  const lines = changed.map(([option, value]) => `  ${option}: ${literal(value)},\n`);
  return `${callee}(${[quote(name), ...rest, ...(lines.length > 0 ? [`{\n${lines.join("")}}`] : [])].join(", ")});`;
}

function componentCode({ type, name, node, options }: StoredComponent, variable: string): string[] {
  if (type === "BeachMesh") {
    const { zone, ...own } = options;
    return [`const ${variable} = ${call("CreateBeachMesh", type, name, [`surfZone${(zone as number) + 1}`], own)}`];
  }
  const { intensity, diffuse, specular, enabled, ...own } = options;
  const lines = [`const ${variable} = ${call(`new ${type}`, type, name, node ? ["ocean", literal(node)] : ["ocean"], own)}`];
  if (type !== "SeaSunLight") return lines;
  if (intensity !== 1) lines.push(`${variable}.intensity = ${literal(intensity)};`);
  for (const [property, color] of Object.entries({ diffuse, specular })) {
    const channels = Object.values(color as Record<string, number>);
    if (channels.some((channel) => channel !== 1)) lines.push(`${variable}.${property}.set(${channels.join(", ")});`);
  }
  return enabled ? lines : [...lines, `${variable}.setEnabled(false);`];
}

/** JavaScript that makes this ocean and its components again, given `scene`. Options at their defaults are left out. */
export function oceanAsCode(ocean: OceanSystem): string {
  const {
    name,
    sea,
    options: { material, ...options },
    components,
  } = SaveOceanPreset(ocean);
  const imports = new Set(["OceanSystem", ...components.map(({ type }) => (type === "BeachMesh" ? "CreateBeachMesh" : type))]);
  const counts: Record<string, number> = {};
  return [
    `import { ${[...imports].sort().join(", ")} } from "babylon-ocean";\n`,
    `const ocean = ${call("new OceanSystem", "OceanSystem", name, ["scene"], { ...sea, ...options })}`,
    ...(material ? [`ocean.material = ${literal(material)};`] : []),
    ...components.flatMap((component) => {
      const { type } = component;
      return componentCode(component, `${type[0].toLowerCase()}${type.slice(1)}${(counts[type] = (counts[type] ?? 0) + 1)}`);
    }),
    "",
  ].join("\n");
}
