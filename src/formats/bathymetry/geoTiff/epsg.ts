// What a GeoTIFF leaves unsaid when it names its coordinate system by code alone. From the EPSG Dataset v10.076 (IOGP).
import { FOOT } from "../bathymetry.js";
import type { Projection } from "../geography.js";

/** Metres in each unit of length. The survey feet of different countries agree within 1 part in 100,000. */
const LENGTH_UNITS: [metres: number, codes: string][] = [
  [1, "9001 9031"],
  [FOOT, "9002 9003 9005 9041 9051 9061 9070 9080-9083 9094 9095 9300"],
  [3 * FOOT, "9037 9040 9050 9060 9084-9087 9096 9099"],
  [6 * FOOT, "9014"],
  [66 * FOOT, "9033 9038 9042 9052 9062 9097 9301"],
  [0.66 * FOOT, "9034 9039 9043 9053 9063 9098 9302"],
  [0.001, "1025"],
  [0.01, "1033"],
  [1000, "9036"],
  [1852, "9030"],
  [5280 * FOOT, "9035 9093"],
];

const PROJECTED_IN_FEET = `
  2136 2155 2159-2160 2194 2204 2222-2289 2314 2867-2930 2964-2968 2992~2994 3080 3089~3091 3102 3359~3365 3404 3407 3417-3438
  3441-3446 3451-3459 3479~3487 3490~3512 3515~3553 3560-3570 3582~3590 3593 3598~3600 3605 3608~3636 3640~3664 3668~3674 3676-3677
  3679-3680 3682-3683 3686~3692 3696~3700 3728-3739 3753-3760 3991-3992 4217 4399-4413 4418-4433 4438-4439 4455-4457 5588-5589
  5623-5625 5646 5654-5655 6128-6129 6141 6200-6202 6391 6405~6413 6416~6438 6441~6479 6484~6496 6499~6507 6510 6515~6565 6568~6578
  6582~6590 6593~6609 6612~6618 6625-6627 6633 6785~6863 6868 6880 6885~6887 6923~6925 6966 6997 7057-7070 7119-7128 7132 7258~7370
  7587-7645 8035-8036 8065-8068 8091~8093 8096~8172 8177 8180~8182 8185 8189 8193 8197 8200~8210 8213 8216 8220 8224~8226 8312~8348
  8380~8384 8387 8518-8529 8531 8533-8536 8538-8540 9748-9749 20050 24100 26729-26760 26766-26787 26791-26799 26801-26803
  26811-26813 26847-26870 29872 32001-32003 32005-32031 32033-32058 32064-32067 32074-32077 32099 32164-32167 32664-32667`;

/** Of the projected systems that are not in metres. */
const PROJECTED_UNITS: [metres: number, codes: string][] = [
  [FOOT, PROJECTED_IN_FEET],
  [3 * FOOT, "5472 24370-24374 24382 27291 27292"],
  [66 * FOOT, "3167 24571 29871"],
  [0.66 * FOOT, "2066 3139 3140 30200"],
  [1000, "22300"],
];

const VERTICAL_IN_FEET = "5614 5702 5754 6130-6132 6358-6360 8050-8053 8228 8897";
const DEPTHS = "5336 5612 5614 5706 5715 5734 5739 5789 5831 5861-5867 5873 6357-6359 7976 8051 8053 8358 8378 8897 9287 9288 9672";

/** With the codes that Esri and others gave to the same systems, where they fit in a key. */
const CYLINDRICAL: [projection: Projection, codes: string][] = [
  [{ kind: "webMercator" }, "3785 3857 53004 900913 102100 102113"],
  [{ kind: "mercator" }, "3349 3395 3832 54004"],
  [{ kind: "mercator", parallel: 41 }, "3752 3994"],
  [{ kind: "mercator", parallel: 42 }, "3388"],
  [{ kind: "mercator", parallel: 2, falseNorthing: 10_000_000 }, "5641"],
  [{ kind: "mercator", scale: 0.997, falseNorthing: 900_000 }, "2934 3000-3002 5329-5331 21100 25700"],
  [{ kind: "equirectangular" }, "3786 4087 4088 32662 32663 53001 54001"],
];

/** In a list, `a-b` is every code from a to b, and `a~b` every other one. */
function lists(codes: string, code: number): boolean {
  return codes.split(/\s+/).some((run) => {
    const [first, last = first] = run.split(/[-~]/).map(Number);
    return run !== "" && code >= first && code <= last && (!run.includes("~") || (code - first) % 2 === 0);
  });
}

const lookUp = <T>(table: [T, string][], code: number): T | undefined => table.find(([, codes]) => lists(codes, code))?.[0];

export const metresInUnit = (unit: number): number | undefined => lookUp(LENGTH_UNITS, unit);
export const metresInProjectedUnit = (system: number): number | undefined => lookUp(PROJECTED_UNITS, system);
export const projectionOf = (system: number): Projection | undefined => lookUp(CYLINDRICAL, system);
export const isVerticalInFeet = (system: number): boolean => lists(VERTICAL_IN_FEET, system);
export const isDepth = (system: number): boolean => lists(DEPTHS, system);
