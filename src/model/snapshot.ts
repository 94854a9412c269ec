import { LAYER_READERS, type SavedLayer } from "./layers/savedLayer.js";
import { numberOption, required, type OptionSchema, type OptionSpec } from "./options/optionSchema.js";
import { invalidValue, isRecord, readOptions } from "./options/readOptions.js";
import { changeSeaOptions, SEA_OPTIONS, type SeaOptions } from "./seaOptions.js";
import { Weather } from "./surface/weather.js";
import { WeatherTimeline } from "./surface/weatherTimeline.js";

const FORMAT = "babylon-ocean/sea";
const VERSION = 1;

interface StoredLayer {
  kind: string;
  data: unknown;
}

interface SeaSnapshot {
  format: typeof FORMAT;
  version: typeof VERSION;
  time: number;
  options: SeaOptions;
  transition?: { start: number; duration: number; from: { options: SeaOptions; weight: number }[] };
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

const SNAPSHOT_FIELDS: OptionSchema = {
  format: { kind: "choice", choices: [FORMAT], description: "Tells a snapshot from other JSON." },
  version: numberOption(VERSION, VERSION, "", "Of the format."),
  time,
  options,
  transition: {
    kind: "group",
    description: "The last timed change of weather.",
    fields: {
      start: time,
      duration: required(numberOption(Number.MIN_VALUE, Number.MAX_VALUE, "s", "Of the change.")),
      from: {
        kind: "list",
        maxLength: 16,
        required: true,
        description: "The mixture of weathers that it starts from.",
        fields: { options, weight: required(numberOption(0, 1 + 1e-9, "", "Share of the mixture.")) },
      },
    },
  },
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

export function writeSnapshot(timeline: WeatherTimeline, now: number, layers: readonly SavedLayer[]): unknown {
  const { target, sources, start, duration } = timeline;
  const snapshot: SeaSnapshot = { format: FORMAT, version: VERSION, time: now, options: target.options };
  if (sources.length > 0) {
    snapshot.transition = { start, duration, from: sources.map(({ weather, weight }) => ({ options: weather.options, weight })) };
  }
  if (layers.length > 0) snapshot.layers = layers.map((layer) => ({ kind: layer._kind, data: layer._serialize() }));
  return JSON.parse(JSON.stringify(snapshot));
}

export function readSnapshot(value: unknown): { timeline: WeatherTimeline; time: number; layers: StoredLayer[] } {
  if (!isRecord(value) || value.format !== FORMAT) {
    throw new TypeError(`babylon-ocean: this is not a sea snapshot. Pass the object that serialize() gave, whose "format" is "${FORMAT}".`);
  }
  if (value.version !== VERSION) {
    throw new RangeError(`babylon-ocean: the snapshot's version is ${String(value.version)}, but this release reads version ${VERSION}.`);
  }
  const snapshot = readOptions<SeaSnapshot>(SNAPSHOT_FIELDS, value, "snapshot.");
  // A stored sea may hold an option that a later change of spectrum put out of use.
  const weatherOf = ({ fetch, phillips, ...rest }: SeaOptions): Weather =>
    new Weather({ ...changeSeaOptions({}, rest), ...(fetch !== undefined && { fetch }), ...(phillips && { phillips }) });
  const { start, duration, from = [] } = snapshot.transition ?? {};
  if (snapshot.transition && Math.abs(from.reduce((sum, { weight }) => sum + weight, 0) - 1) > 1e-6) {
    throw new RangeError('babylon-ocean: the weights of "snapshot.transition.from" must add up to 1.');
  }
  const sources = from.map((source) => ({ weather: weatherOf(source.options), weight: source.weight }));
  return {
    timeline: new WeatherTimeline(weatherOf(snapshot.options), sources, start, duration),
    time: snapshot.time,
    layers: snapshot.layers ?? [],
  };
}
