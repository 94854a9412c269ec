import { LAYER_READERS, type SavedLayer } from "./layers/savedLayer.js";
import { isSameJson } from "./options/isSameJson.js";
import { flagOption, numberOption, required, type OptionSchema, type OptionSpec } from "./options/optionSchema.js";
import { invalidValue, isRecord, readOptions } from "./options/readOptions.js";
import { changeSeaOptions, SEA_OPTIONS, type SeaOptions } from "./seaOptions.js";
import { Weather } from "./surface/weather.js";
import { WeatherTimeline, type WeatherShare } from "./surface/weatherTimeline.js";

const FORMAT = "babylon-ocean/sea";
/** Version 2 adds `transition.isUnderWay`, `surf` and `openSea`. A sea that has none of them is still written as version 1. */
const VERSION = 2;

interface StoredLayer {
  kind: string;
  data: unknown;
}

interface StoredChange {
  start: number;
  duration: number;
  from: { options: SeaOptions; weight: number }[];
}

interface SeaSnapshot {
  format: typeof FORMAT;
  version: number;
  time: number;
  options: SeaOptions;
  transition?: StoredChange & { isUnderWay?: boolean };
  surf?: (StoredChange & { to: SeaOptions })[];
  layers?: StoredLayer[];
}

const time = required(numberOption(-Number.MAX_VALUE, Number.MAX_VALUE, "s", "Sea time."));
const options: OptionSpec = { kind: "group", fields: SEA_OPTIONS, required: true, description: "As given to the sea." };

function readLayerKind(kind: unknown, path: string): unknown {
  if (LAYER_READERS.has(kind as string)) return kind;
  throw invalidValue(
    path,
    `a kind of layer that "babylon-ocean/model" has registered (${[...LAYER_READERS.keys()].join(", ") || "import it first"})`,
    kind,
  );
}

const CHANGE_FIELDS: OptionSchema = {
  start: time,
  duration: required(numberOption(Number.MIN_VALUE, Number.MAX_VALUE, "s", "Of the change.")),
  from: {
    kind: "list",
    maxLength: 16,
    required: true,
    description: "The mixture of weathers that it starts from.",
    fields: { options, weight: required(numberOption(0, 1 + 1e-9, "", "Share of the mixture.")) },
  },
};

const SNAPSHOT_FIELDS: OptionSchema = {
  format: { kind: "choice", choices: [FORMAT], description: "Tells a snapshot from other JSON." },
  version: numberOption(1, VERSION, "", "Of the format."),
  time,
  options,
  transition: {
    kind: "group",
    description: "The last timed change of weather.",
    fields: { ...CHANGE_FIELDS, isUnderWay: flagOption("True if it starts at speed.") },
  },
  surf: { kind: "list", maxLength: 3, description: "The stages by which the surf follows.", fields: { ...CHANGE_FIELDS, to: options } },
  layers: {
    kind: "list",
    maxLength: 4096,
    description: "What has been added to the open sea.",
    fields: {
      kind: { kind: "custom", required: true, takes: "a kind of layer", description: "Picks the reader.", read: readLayerKind },
      data: { kind: "custom", required: true, takes: "plain JSON", description: "Checked by the reader.", read: (data) => data },
    },
  },
};

const storedShares = (shares: readonly WeatherShare[]): StoredChange["from"] =>
  shares.map(({ weather, weight }) => ({ options: weather.options, weight }));

export function writeSnapshot(timeline: WeatherTimeline, now: number, layers: readonly SavedLayer[]): unknown {
  const { target, sources, start, duration, isUnderWay, surf } = timeline;
  const version = isUnderWay || surf || target.options.openSea !== undefined ? VERSION : 1;
  const snapshot: SeaSnapshot = { format: FORMAT, version, time: now, options: target.options };
  if (sources.length > 0) snapshot.transition = { start, duration, from: storedShares(sources), ...(isUnderWay && { isUnderWay }) };
  if (surf) snapshot.surf = surf.map((stage) => ({ ...stage, from: storedShares(stage.from), to: stage.to.options }));
  if (layers.length > 0) snapshot.layers = layers.map((layer) => ({ kind: layer._kind, data: layer._serialize() }));
  return JSON.parse(JSON.stringify(snapshot));
}

/** The weathers of `live` are used again where they are the same, which saves working them out. */
export function readSnapshot(value: unknown, live?: WeatherTimeline): { timeline: WeatherTimeline; time: number; layers: StoredLayer[] } {
  if (!isRecord(value) || value.format !== FORMAT) {
    throw new TypeError(`babylon-ocean: this is not a sea snapshot. Pass the object that serialize() gave, whose "format" is "${FORMAT}".`);
  }
  if (value.version !== 1 && value.version !== VERSION) {
    throw new RangeError(`babylon-ocean: the snapshot's version is ${String(value.version)}, but this release reads versions 1 and 2.`);
  }
  const snapshot = readOptions<SeaSnapshot>(SNAPSHOT_FIELDS, value, "snapshot.");
  const staged = live?.surf?.flatMap(({ from, to }) => [to, ...from.map(({ weather }) => weather)]);
  const known = [...(live?.weathers ?? []), ...(staged ?? [])];
  const weatherOf = (stored: SeaOptions): Weather => {
    const same = known.find((weather) => isSameJson(weather.options, stored));
    if (same) return same;
    // A stored sea may hold an option that a later change of spectrum put out of use.
    const { fetch, phillips, ...rest } = stored;
    known.push(new Weather({ ...changeSeaOptions({}, rest), ...(fetch !== undefined && { fetch }), ...(phillips && { phillips }) }));
    return known[known.length - 1];
  };
  const sharesOf = ({ from }: StoredChange, path: string): WeatherShare[] => {
    if (Math.abs(from.reduce((sum, { weight }) => sum + weight, 0) - 1) > 1e-6) {
      throw new RangeError(`babylon-ocean: the weights of "snapshot.${path}.from" must add up to 1.`);
    }
    return from.map((source) => ({ weather: weatherOf(source.options), weight: source.weight }));
  };
  const { transition } = snapshot;
  const sources = transition ? sharesOf(transition, "transition") : [];
  const surf = snapshot.surf?.map((stage, index) => ({ ...stage, from: sharesOf(stage, `surf[${index}]`), to: weatherOf(stage.to) }));
  const target = weatherOf(snapshot.options);
  return {
    timeline: new WeatherTimeline(target, sources, transition?.start, transition?.duration, transition?.isUnderWay, surf),
    time: snapshot.time,
    layers: snapshot.layers ?? [],
  };
}
