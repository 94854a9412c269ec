import { bathymetryError, FOOT, type HorizontalUnit, metresInNamedUnit, type VerticalAxis } from "../bathymetry.js";
import type { Projection } from "../geography.js";
import { isDepth, isVerticalInFeet, metresInProjectedUnit, metresInUnit, projectionOf } from "./epsg.js";

/** The keys of OGC GeoTIFF 1.1, by the decoder's names. */
export type GeoKeys = Partial<Record<string, unknown>>;

export interface HorizontalAxes {
  unit?: HorizontalUnit;
  /** How many of `unit` make one of the file's own, such as a kilometre or a grad. */
  factor: number;
  projection?: Projection;
}

const PROJECTED = 1;
const GEOGRAPHIC = 2;
const USER_DEFINED = 32767;
const MERCATOR = 7;
const EQUIRECTANGULAR = 17;
const DEGREES_IN: Partial<Record<number, number>> = { 9101: 180 / Math.PI, 9103: 1 / 60, 9104: 1 / 3600, 9105: 0.9, 9106: 0.9 };

const numberAt = (keys: GeoKeys, name: string): number | undefined => (typeof keys[name] === "number" ? keys[name] : undefined);
const citations = (keys: GeoKeys): string => `${keys.GTCitationGeoKey ?? ""} ${keys.PCSCitationGeoKey ?? ""}`;

function statedUnit(keys: GeoKeys, name: string): number | undefined {
  const code = numberAt(keys, name);
  if (!code || code === USER_DEFINED) return undefined;
  const metres = metresInUnit(code);
  if (!metres) throw bathymetryError(`its ${name} is ${code}, which is no known unit of length`);
  return metres;
}

function readProjection(keys: GeoKeys, metres: number): Projection | undefined {
  const coded = projectionOf(numberAt(keys, "ProjectedCSTypeGeoKey") ?? 0);
  if (coded) return coded;
  const [method, names] = [keys.ProjCoordTransGeoKey, citations(keys)];
  const isWeb = /(web|pseudo|google.{0,15})[-_ ]mercator|mercator_auxiliary_sphere/i.test(names);
  const isMercator = isWeb || method === MERCATOR || /PROJECTION\["Mercator/.test(names);
  if (!isMercator && method !== EQUIRECTANGULAR) return undefined;
  const parameter = (name: string): number => Number(new RegExp(`"${name}",\\s*([-\\d.]+)`, "i").exec(names)?.[1] ?? 0);
  const origin = numberAt(keys, "ProjNatOriginLatGeoKey");
  return {
    kind: isWeb ? "webMercator" : isMercator ? "mercator" : "equirectangular",
    parallel: numberAt(keys, "ProjStdParallel1GeoKey") ?? (isMercator && origin ? origin : parameter("Standard_Parallel_1")),
    scale: numberAt(keys, "ProjScaleAtNatOriginGeoKey"),
    falseNorthing: metres * (numberAt(keys, "ProjFalseNorthingGeoKey") ?? parameter("False_Northing")),
  };
}

export function readHorizontalAxes(keys: GeoKeys): HorizontalAxes {
  const model = keys.GTModelTypeGeoKey;
  if (model === GEOGRAPHIC) return { unit: "degrees", factor: DEGREES_IN[numberAt(keys, "GeogAngularUnitsGeoKey") ?? 0] ?? 1 };
  const isProjected = model === PROJECTED || keys.ProjectedCSTypeGeoKey || keys.ProjLinearUnitsGeoKey || /PROJCS\[/.test(citations(keys));
  if (!isProjected) return { factor: 1 };
  const metres =
    statedUnit(keys, "ProjLinearUnitsGeoKey") ??
    numberAt(keys, "ProjLinearUnitSizeGeoKey") ??
    metresInProjectedUnit(numberAt(keys, "ProjectedCSTypeGeoKey") ?? 0) ??
    (/^[^+]*\(ft(US)?\)|UNIT\["Foot[^\]]*\]\](,VERTCS|\s*$)/i.test(citations(keys)) ? FOOT : 1);
  const isFeet = Math.abs(metres - FOOT) < 1e-4;
  return { unit: isFeet ? "feet" : "metres", factor: isFeet ? 1 : metres, projection: readProjection(keys, metres) };
}

/** `unitType` is GDAL's name for the band's unit. A system too new for the tables is known by its name, as in "… + MLLW depth (ft)". */
export function readVerticalAxis(keys: GeoKeys, unitType: unknown): VerticalAxis {
  const system = numberAt(keys, "VerticalCSTypeGeoKey") ?? 0;
  const names = `${keys.VerticalCitationGeoKey ?? ""} ${/( \+ |VERT_?CS\[).*/.exec(citations(keys))?.[0] ?? ""}`;
  const isFeet = isVerticalInFeet(system) || /\(ft(US)?\)|UNIT\["Foot/i.test(names);
  return {
    metres: metresInNamedUnit(unitType) ?? statedUnit(keys, "VerticalUnitsGeoKey") ?? (isFeet ? FOOT : 1),
    isDown: isDepth(system) || /(\b|_)depth\b|"Direction",\s*-1/i.test(names),
  };
}
