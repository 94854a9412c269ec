import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

const COLORS = ["#1769aa", "#d1495b", "#2a9d8f", "#b07d12", "#6a4c93", "#555555"];
const PANEL = { width: 440, height: 300, left: 56, right: 14, top: 30, bottom: 44 };

const escape = (text) => String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const text = (x, y, content, attributes = "") => `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${attributes}>${escape(content)}</text>`;

/** Round numbers that cover some values. */
function ticksFor(values, { min = Math.min(...values), max = Math.max(...values) }) {
  const rough = (max - min || 1) / 6;
  const step = [1, 2, 5, 10].map((factor) => factor * 10 ** Math.floor(Math.log10(rough))).find((size) => size >= rough);
  const first = Math.floor(min / step + 1e-9);
  const count = Math.max(Math.ceil(max / step - 1e-9) - first, 1) + 1;
  return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(10)));
}

function drawPanel({ title = "", x = {}, y = {}, series, legend = "top-right" }) {
  const [left, right, top, bottom] = [PANEL.left, PANEL.width - PANEL.right, PANEL.top, PANEL.height - PANEL.bottom];
  const points = series.flatMap((one) => one.points);
  const [xTicks, yTicks] = [x, y].map((axis, column) => ticksFor(points.map((point) => point[column]), axis));
  const scale = (ticks, from, to) => (value) => +(from + ((to - from) * (value - ticks[0])) / (ticks.at(-1) - ticks[0])).toFixed(1);
  const [toX, toY] = [scale(xTicks, left, right), scale(yTicks, bottom, top)];
  const legendX = legend.endsWith("left") ? left + 10 : right - 34 - 6.2 * Math.max(...series.map(({ label = "" }) => label.length));
  const labelled = series.filter(({ label }) => label);
  const legendY = legend.startsWith("top") ? top + 14 : bottom + 4 - 16 * labelled.length;

  const marks = series.flatMap((one, index) => {
    const { style = "line", color = COLORS[index % COLORS.length] } = one;
    const draw = (places) =>
      style === "points"
        ? places.map(([px, py]) => `<circle cx="${px}" cy="${py}" r="3" fill="${color}"/>`).join("")
        : `<polyline points="${places.join(" ")}" fill="none" stroke="${color}" stroke-width="1.8"${style === "dashed" ? ' stroke-dasharray="5 4"' : ""}/>`;
    const row = legendY + 16 * labelled.indexOf(one);
    const key = style === "points" ? [[legendX + 10, row]] : [[legendX, row], [legendX + 20, row]];
    return [draw(one.points.map(([px, py]) => [toX(px), toY(py)])), ...(one.label ? [draw(key), text(legendX + 26, row + 4, one.label)] : [])];
  });
  return [
    ...xTicks.map((tick) => `<path d="M${toX(tick)} ${top}V${bottom}" stroke="#e4e4e4"/>${text(toX(tick), bottom + 16, tick, 'text-anchor="middle"')}`),
    ...yTicks.map((tick) => `<path d="M${left} ${toY(tick)}H${right}" stroke="#e4e4e4"/>${text(left - 6, toY(tick) + 4, tick, 'text-anchor="end"')}`),
    text((left + right) / 2, top - 11, title, 'text-anchor="middle" font-weight="bold"'),
    text((left + right) / 2, bottom + 35, x.label ?? "", 'text-anchor="middle"'),
    text(-(top + bottom) / 2, 15, y.label ?? "", 'text-anchor="middle" transform="rotate(-90)"'),
    ...marks,
  ].join("\n");
}

/**
 * Plots panels, `columns` to a row, as SVG text. A panel is
 * { title, x: { label, min, max }, y: { label, min, max }, legend: "top-right" | "bottom-left" | ..., series },
 * and a series { label, points: [[x, y], ...], style: "line" | "dashed" | "points", color }.
 */
export function svgPlot(panels, columns = 2) {
  const width = PANEL.width * Math.min(columns, panels.length);
  const height = PANEL.height * Math.ceil(panels.length / columns);
  const place = (index) => `translate(${PANEL.width * (index % columns)} ${PANEL.height * Math.floor(index / columns)})`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...panels.map((panel, index) => `<g transform="${place(index)}">\n${drawPanel(panel)}\n</g>`),
    "</svg>\n",
  ].join("\n");
}

export function writeSvgPlot(path, panels, columns) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, svgPlot(panels, columns));
}
