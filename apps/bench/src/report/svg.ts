import type { Plot, Scale, Series } from "./types.js";

const WIDTH = 720;
const HEIGHT = 380;
const FRAME = { left: 70, right: 510, top: 40, bottom: 325 };

// An image cannot see the page's theme, so each colour is a middle tone that shows on white and on black.
const INK = "#7d828c";
const COLOURS = ["#2f81f7", "#d9730d", "#1f9d6b", "#b562d6", "#d64562"];

/** A series with no more points than this has them marked. */
const MOST_MARKED = 12;
const MOST_TICKS = 8;

interface Axis {
  place: (value: number) => number;
  ticks: number[];
}

/** Round numbers that span an interval: multiples of 1, 2 or 5 times a power of ten. */
function evenTicks(least: number, most: number): number[] {
  const rough = (most - least || 1) / MOST_TICKS;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * [1, 2, 5, 10].find((factor) => factor * unit >= rough)!;
  const first = Math.floor(least / step);
  const count = Math.max(1, Math.ceil(most / step) - first);
  return Array.from({ length: count + 1 }, (_, k) => Number(((first + k) * step).toPrecision(12)));
}

/** Powers of ten that span an interval, with 2 and 5 between them where they are few. */
function logTicks(least: number, most: number): number[] {
  const low = Math.floor(Math.log10(least));
  const high = Math.max(low + 1, Math.ceil(Math.log10(most)));
  const step = Math.ceil((high - low) / MOST_TICKS);
  const ticks = [Number(`1e${low}`)];
  for (let power = low; power < high; power += step) {
    if (high - low <= 2) ticks.push(Number(`2e${power}`), Number(`5e${power}`));
    ticks.push(Number(`1e${power + step}`));
  }
  return ticks;
}

function axis(values: number[], { linear, range }: Scale, from: number, to: number): Axis {
  const [least, most] = range ?? [Math.min(...values), Math.max(...values)];
  const ticks = (linear ? evenTicks : logTicks)(least, most);
  const [low, high] = range ?? [ticks[0], ticks[ticks.length - 1]];
  const along = linear ? (value: number): number => value : Math.log10;
  const place = (value: number): number =>
    Number(
      (from + ((to - from) * (along(value) - along(low))) / (along(high) - along(low))).toFixed(1),
    );
  return { place, ticks: ticks.filter((tick) => tick >= low && tick <= high) };
}

function tickLabel(value: number): string {
  return value === 0 || (Math.abs(value) >= 0.01 && Math.abs(value) < 1e6)
    ? value.toLocaleString("en")
    : value.toExponential().replace("+", "");
}

function text(x: number, y: number, content: string, attributes = ""): string {
  const escaped = content.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

function drawSeries({ name, points, shape }: Series, index: number, x: Axis, y: Axis): string[] {
  const colour = COLOURS[index % COLOURS.length];
  const stroke = `fill="none" stroke="${colour}" stroke-width="2"`;
  const dot = ([cx, cy]: number[]): string =>
    `<circle cx="${cx}" cy="${cy}" r="3" fill="${colour}"/>`;
  const placed = points.map(([a, b]) => [x.place(a), y.place(b)]);
  const legend = FRAME.top + 10 + 22 * index;
  const label = text(FRAME.right + 42, legend + 4, name);
  const corners =
    shape === "steps"
      ? placed.flatMap((at, k) => (k > 0 ? [[at[0], placed[k - 1][1]], at] : [at]))
      : placed;
  const isMarked = !shape && points.length <= MOST_MARKED;
  return [
    `<polyline points="${corners.join(" ")}" stroke-linejoin="round" ${stroke}/>`,
    ...(isMarked ? placed.map(dot) : []),
    `<path d="M${FRAME.right + 14} ${legend}h22" ${stroke}/>`,
    label,
  ];
}

function fits(value: number, { linear, range = [-Infinity, Infinity] }: Scale): boolean {
  return Number.isFinite(value) && (linear || value > 0) && value >= range[0] && value <= range[1];
}

/** Draws a plot. Points that its axes cannot show are left out. */
export function plotSvg({
  title,
  xLabel,
  yLabel,
  series,
  x: xScale = {},
  y: yScale = {},
}: Plot): string {
  const { left, right, top, bottom } = FRAME;
  const shown = series
    .map((line) => ({
      ...line,
      points: line.points.filter(([a, b]) => fits(a, xScale) && fits(b, yScale)),
    }))
    .filter(({ points }) => points.length > 0);
  const values = (k: number): number[] =>
    shown.length > 0 ? shown.flatMap(({ points }) => points.map((point) => point[k])) : [1];
  const x = axis(values(0), xScale, left, right);
  const y = axis(values(1), yScale, bottom, top);
  const grid = [
    ...x.ticks.map((tick) => `M${x.place(tick)} ${top}V${bottom}`),
    ...y.ticks.map((tick) => `M${left} ${y.place(tick)}H${right}`),
    `M${left} ${top}V${bottom}H${right}`,
  ];
  const middle = 'text-anchor="middle"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="system-ui, sans-serif" font-size="13" fill="${INK}">`,
    text(left, 22, title, 'font-size="15" font-weight="600"'),
    `<path d="${grid.join("")}" fill="none" stroke="${INK}" stroke-opacity="0.3"/>`,
    ...x.ticks.map((tick) => text(x.place(tick), bottom + 19, tickLabel(tick), middle)),
    ...y.ticks.map((tick) =>
      text(left - 7, y.place(tick) + 4, tickLabel(tick), 'text-anchor="end"'),
    ),
    text((left + right) / 2, bottom + 43, xLabel, middle),
    text(-(top + bottom) / 2, 13, yLabel, `${middle} transform="rotate(-90)"`),
    ...shown.flatMap((line, index) => drawSeries(line, index, x, y)),
    "</svg>\n",
  ].join("\n");
}
