import { readFileSync } from "node:fs";
import { answerQueries, QUERY_CASES } from "../support/queryCases.js";

const RELEASED = JSON.parse(readFileSync(new URL("../fixtures/release-0.1.0/queries.json", import.meta.url), "utf8"));

// The record has seven decimals, and has Infinity as text.
const near = (value) => expect.closeTo(Number(value), 6);

test.each(Object.keys(RELEASED))("queries of %s get the answers of release 0.1.0", async (name) => {
  const expected = Object.entries(RELEASED[name]).map(([query, row]) => [query, row.map(near)]);
  expect(await answerQueries(QUERY_CASES[name])).toEqual(Object.fromEntries(expected));
});
