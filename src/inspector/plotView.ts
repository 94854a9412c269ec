import { createElement, type ReactElement } from "react";
import type { Plot } from "./plots.js";

const [WIDTH, HEIGHT] = [300, 170];
const FRAME = { left: 38, right: WIDTH - 10, top: 18, bottom: HEIGHT - 32 };

/** About four round values within a range. */
function ticks(min: number, max: number): number[] {
  const power = 10 ** Math.floor(Math.log10((max - min) / 4));
  const step = power * [1, 2, 5, 10].find((factor) => (max - min) / (power * factor) <= 5)!;
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, index) => +((first + index) * step).toPrecision(12));
}

/** Draws a plot as SVG in the Inspector's own text colour. */
export function plotView(title: string, color: string, { xLabel, yLabel, points, level, marks }: Plot): ReactElement {
  const { left, right, top, bottom } = FRAME;
  const heights = [...points.map(({ y }) => y), level ?? 0];
  const [xMin, xMax] = [Math.min(points[0]?.x ?? 0, 0), points.at(-1)?.x ?? 1];
  const yMin = Math.min(...heights);
  const yMax = yMin + 1.08 * (Math.max(...heights) - yMin || 1);
  const across = (x: number): number => left + ((right - left) * (x - xMin)) / (xMax - xMin);
  const up = (y: number): number => bottom - ((bottom - top) * (y - yMin)) / (yMax - yMin);
  const path = (d: string, style: object): ReactElement => createElement("path", { d, fill: "none", ...style });
  const text = (words: string | number, x: number, y: number, textAnchor = "middle"): ReactElement =>
    createElement("text", { x, y, textAnchor }, words);
  const curve = points.map(({ x, y }) => `L${across(x).toFixed(1)},${up(y).toFixed(1)}`).join("");
  return createElement(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, width: "100%", role: "img", "aria-label": title, fill: "currentColor", fontSize: 10 },
    level === undefined ? null : path(`M${left},${up(level)}H${right}V${bottom}H${left}Z`, { fill: "#3b8fd0", fillOpacity: 0.35 }),
    path(`M${left},${bottom}${curve}V${bottom}Z`, { fill: color }),
    path(`M${left},${top}V${bottom}H${right}`, { stroke: "currentColor" }),
    ...ticks(xMin, xMax).map((x) => text(x, across(x), bottom + 12)),
    ...ticks(yMin, yMax).map((y) => text(y, left - 4, up(y) + 3, "end")),
    ...marks.flatMap(({ x, label }) => [
      path(`M${across(x)},${top}V${bottom}`, { stroke: "#e5603c", strokeDasharray: "4 3" }),
      text(label, across(x), top - 5),
    ]),
    text(xLabel, (left + right) / 2, HEIGHT - 5),
    text(yLabel, 2, top - 8, "start"),
  );
}
