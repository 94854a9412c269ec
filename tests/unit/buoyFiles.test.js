import { gzipSync } from "node:zlib";
import { ReadNdbcSpectra } from "babylon-ocean/formats";
import { SeaModel, WaterSample } from "babylon-ocean/model";
import { SAVED_FORMS } from "../support/savedFiles.js";
import { sweep } from "../support/sweeps.js";

const pairs = (values) => values.map((value, i) => `${value} (0.1${i}0)`).join(" ");
const realTime = (name, ...records) =>
  `#YY  MM DD hh mm ${name}_1 (freq_1) ... >\n${records.map(([hour, values]) => `2021 03 04 ${hour} 50 ${name === "spec" ? "9.999 " : ""}${pairs(values)}\n`).join("")}`;
const historical = (...records) =>
  `#YY  MM DD hh mm .1000 .1100 .1200\n${records.map(([hour, values]) => `2021 03 04 ${hour} 50 ${values.join(" ")}\n`).join("")}`;

const RECORDS = [["06", ["0.000", "25.000", "0.000"]], ["05", ["1.250", "2.500", "0.750"]]];
const DENSITY = realTime("spec", ...RECORDS);
const near = (values) => values.map((value) => expect.closeTo(value, 6));
const at05 = (files, scene) => ReadNdbcSpectra(DENSITY, files, scene)[0];
const vectors = ({ directions }) => directions.map((angle) => [Math.sin(angle), Math.cos(angle)]);

test("records come oldest first, with the height that their area gives", () => {
  const [first, second] = ReadNdbcSpectra(DENSITY);
  expect(first).toMatchObject({ time: new Date("2021-03-04T05:50Z"), frequencies: [0.1, 0.11, 0.12], densities: [1.25, 2.5, 0.75] });
  expect(second.significantHeight).toBeCloseTo(4 * Math.sqrt(25 * 0.01), 9);
  expect(second.peakPeriod).toBeCloseTo(1 / 0.11, 9);
  expect(ReadNdbcSpectra(historical(...RECORDS))).toEqual([first, second]);
});

test.each([
  ["YY MM DD hh .1 .2\n96 12 31 23 1.5 .5\n", "1996-12-31T23:00Z"],
  ["YYYY MM DD hh .1 .2\n2000 02 29 01 1.5 .5\n", "2000-02-29T01:00Z"],
  ["YYYY MM DD hh mm .1 .2\n2005 01 02 03 30 1.5 .5\n", "2005-01-02T03:30Z"],
  ["Station 1\n#YY MM DD hh mm .1 .2\n#yr mo dy hr mn Hz Hz\n2,019 01 02 03 30 1.5 .5\n", "2019-01-02T03:30Z"],
  ["2021 01 02 03 30 MM 1.5 (0.1) .5 (0.2)\n", "2021-01-02T03:30Z"],
  ["YYYY MM DD hh mm bands\nfreq bandwidth energy r1 r2 alpha1 alpha2\n2004 01 02 03 30 2\n.1 .01 1.5 .9 .8 10 12\n.2 .01 .5 .9 .8 10 12\n", "2004-01-02T03:30Z"],
])("every age of header is read (%#)", (file, time) => {
  expect(ReadNdbcSpectra(file)).toMatchObject([{ time: new Date(time), frequencies: [0.1, 0.2], densities: [1.5, 0.5] }]);
});

test("years joined into one file may change their bands", () => {
  const records = ReadNdbcSpectra(`${historical(...RECORDS)}YY MM DD hh .1 .2\n96 12 31 23 1.5 .5\n`);
  expect(records.map(({ frequencies }) => frequencies.length)).toEqual([2, 3, 3]);
});

test.each(SAVED_FORMS)("both forms read the same with %s", (_, save) => {
  const alpha1 = realTime("alpha1", ["05", ["10.5", "999.0", "350.0"]]);
  const clean = ReadNdbcSpectra(DENSITY, { alpha1 });
  expect(ReadNdbcSpectra(save(DENSITY), { alpha1: save(alpha1) })).toEqual(clean);
  expect(ReadNdbcSpectra(save(historical(...RECORDS)), { alpha1 })).toEqual(clean);
});

test("a missing band is bridged, and a missing record is left out", () => {
  const records = ReadNdbcSpectra(historical(["01", ["1.00", "999.00", "3.00"]], ["02", ["999.00", "999.00", "MM"]], ["03", ["999.00", "99.00", "3.00"]]));
  expect(records.map(({ densities }) => densities)).toEqual([near([1, 2, 3]), [0, 99, 3]]);
});

describe("directions", () => {
  const alpha1 = historical(["05", [0, 90, 225]]);

  test("go to where the waves go, with east at +X and north by the scene's handedness", () => {
    const half = Math.SQRT1_2;
    expect(vectors(at05({ alpha1 }))).toEqual([[0, -1], [-1, 0], [half, half]].map(near));
    expect(vectors(at05({ alpha1 }, { useRightHandedSystem: true }))).toEqual([[0, 1], [-1, 0], [half, -half]].map(near));
  });

  test("are joined on time, not on row", () => {
    expect(ReadNdbcSpectra(DENSITY, { alpha1 }).map((record) => "directions" in record)).toEqual([true, false]);
  });

  test("take the near end of the principal axis where the mean is missing", () => {
    const files = { alpha1: historical(["05", [999, 80, 80]]), alpha2: historical(["05", [270, 0, 0]]) };
    expect(vectors(at05(files))[0]).toEqual(near([-1, 0]));
  });

  test("have the spread that gives the measured r1, in either scale, or else the measured r2", () => {
    const { spreads } = at05({ r1: historical(["05", [90, 50, 999]]), r2: historical(["05", [10, 10, 30]]) });
    expect([Math.exp(-(spreads[0] ** 2) / 2), Math.exp(-(spreads[1] ** 2) / 2), Math.exp(-2 * spreads[2] ** 2)]).toEqual(near([0.9, 0.5, 0.3]));
    expect(at05({ r1: realTime("r1", ["05", ["0.90", "0.50", "0.00"]]) }).spreads.slice(0, 2)).toEqual(near(spreads.slice(0, 2)));
  });

  test("make a sea from the west drift east", () => {
    const { drift } = new SeaModel({ spectrum: at05({ alpha1: historical(["05", [270, 270, 270]]), r1: historical(["05", [95, 95, 95]]) }) })
      .sampleToRef(0, 0, new WaterSample());
    expect(drift.x).toBeGreaterThan(5 * Math.abs(drift.z));
  });
});

test.each([
  [DENSITY.replace("2.500", "2.5oo"), /density file, line 3: "2.5oo" is not a number/],
  [DENSITY.replace("2.500", "-2.5"), /line 3: .*"-2.5"/],
  [DENSITY.replace("03 04 05", "02 30 05"), /line 3: "2021 02 30 05 50" is not a date/],
  [DENSITY.slice(0, -5), /line 3: "0.750" is not followed by its frequency/],
  [DENSITY.slice(0, -15), /line 3: the last record is cut short/],
  [realTime("spec", ["05", []]), /line 2: the record has no bands/],
  [historical(["05", [1, 2]]), /line 2: it has 2 values, but the header has 3/],
  [historical(...RECORDS).replace(".1200", ".1050"), /line 1: frequencies must rise/],
  [historical(...RECORDS).replace(/^.*\n/, ""), /line 1: the header line with the frequencies is missing/],
  [realTime("alpha1", ["05", [1, 2, 3]]), /line 1: it holds alpha1, not density/],
  [historical(...Array.from({ length: 12 }, (_, hour) => [hour, [140, 135, 152]])), /direction file/],
  ["#YY  MM DD hh mm WVHT SwH\n2021 03 04 05 40 1.1 1.0\n", /line 1: .*no spectrum/],
  ["Dear buoy\n", /no header/],
  [gzipSync(DENSITY).subarray(0, 60), /gzip data is damaged or cut short/],
  [gzipSync(DENSITY, { level: 0 }).fill("7", 90, 91), /gzip data is damaged/],
])("a bad file gets its line and cause (%#)", (file, message) => {
  expect(() => ReadNdbcSpectra(file)).toThrow(message);
});

test("direction files that do not belong are refused", () => {
  expect(() => at05({ alpha1: historical(["09", [1, 2, 3]]) })).toThrow(/alpha1 file: none of its times/);
  expect(() => at05({ r1: historical(["05", [1, 200, 3]]) })).toThrow(/r1 file, line 2: r1 runs from 0 to 100/);
  expect(() => at05({ alpha: "" })).toThrow(/no option "directional.alpha". The options are alpha1/);
});

sweep("a small gzip that unpacks beyond the limit is refused", () => {
  const member = gzipSync(Buffer.alloc(2 ** 24, " "));
  expect(() => ReadNdbcSpectra(Buffer.concat(Array(20).fill(member)))).toThrow(/limit of 256 MiB/);
});
