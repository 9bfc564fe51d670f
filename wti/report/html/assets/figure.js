// The figures that a pack declares, from the data of html/figures.py.

const PLOT = { chart: 390, section: 560, height: 190, top: 26, bottom: 40, line: 13, digit: 6.6, leader: 14 };

// The parts that this section has.
function figureParts(figure, row) {
  const markers = (parts) => parts.map((p) => ({ ...p, ...markAt(p, row) })).filter(({ at }) => at !== null);
  const lines = figure.lines.map((line) => ({ ...line, points: curvePoints(line.curves, row) }));
  const zones = figure.zones.map((z) => ({ ...z, bottom: markAt(z.bottom, row), top: markAt(z.top, row) }));
  const ground = curvePoints(figure.ground, row);
  const levels = markers(figure.levels).map((level) => ({ ...level, beyond: cell(level.beyond, row) }));
  return {
    ground,
    lines: lines.filter(({ points }) => points),
    levels: levels.sort((a, b) => b.at - a.at),
    limits: markers(figure.limits),
    zones: zones.filter(({ top }) => top.at !== null && (ground || !figure.hasGround)),
  };
}

// `at` is a place on the axis, which for a logarithmic one is the logarithm of the value in `text`.
function markAt({ at, text }, row) {
  return { at: cell(at, row), text: cell(text, row) };
}

function padded([low, high], share) {
  const room = high - low > 1e-9 * Math.abs(high) ? (high - low) * share : Math.abs(high) / 10 || 1;
  return [low - room, high + room];
}

// The pieces of the ground, up to its highest point, that lie between two levels.
function groundBetween(ground, bottom, top) {
  const pieces = [];
  for (const [index, [x1, y1]] of toHighest(ground).slice(1).entries()) {
    const [x0, y0] = ground[index];
    if (Math.max(y0, y1) < bottom || Math.min(y0, y1) > top) continue;
    const clipped = (x, y) => {
      const level = Math.min(top, Math.max(bottom, y));
      return [level === y ? x : x0 + ((level - y0) / (y1 - y0)) * (x1 - x0), level];
    };
    pieces.push([clipped(x0, y0), clipped(x1, y1)]);
  }
  return pieces;
}

function toHighest(ground) {
  const [, highest] = extent(ground.map(([, y]) => y));
  return ground.slice(0, ground.findIndex(([, y]) => y === highest) + 1);
}

// The top of each label: beside its level where there is room, and otherwise moved just clear of the others.
function labelTops(levels, y, bottom) {
  const heights = levels.map(labelHeight);
  const tops = levels.map(({ at }) => Math.max(PLOT.top - PLOT.line, y(at) - PLOT.line / 2));
  for (let i = 1; i < tops.length; i++) tops[i] = Math.max(tops[i], tops[i - 1] + heights[i - 1]);
  for (let i = tops.length - 1; i >= 0; i--)
    tops[i] = Math.min(tops[i], (tops[i + 1] ?? bottom) - heights[i]);
  return tops;
}

function labelHeight({ wrapped }) {
  return Math.max(1, wrapped.length) * PLOT.line + 2;
}

function widthOf(numbers) {
  return PLOT.digit * Math.max(0, ...numbers.map((text) => text.length));
}

// The range of an axis that holds these places. A logarithmic one takes in whole decades.
function rangeOf(axis, places, share) {
  const [low, high] = extent([...axis.includes, ...places]);
  return axis.log ? [Math.floor(low - 0.01), Math.ceil(high + 0.01)] : padded([low, high], share);
}

function axisTicks(axis, [low, high], most) {
  const places = ticks(low, high, axis.log ? Math.min(most, high - low) : most);
  return places.map((at) => ({ at, text: axis.log ? powerOfTen(at, axis.isProbability) : numberText(at) }));
}

function powerOfTen(exponent, isProbability) {
  if (isProbability && exponent <= 0)
    return `1/${exponent < -7 ? powerOfTen(-exponent) : groupedText(10 ** -exponent)}`;
  return `10${[...String(Math.round(exponent))].map((sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[sign] ?? "⁻").join("")}`;
}

// The frame of the plot, with room at the left for its scale and at the right for the names of its levels.
function frameOf(figure, { ground, lines, levels, limits, zones }) {
  const points = [...(ground ?? []), ...lines.flatMap((line) => line.points)];
  const xRange = rangeOf(figure.x, [...points.map(([x]) => x), ...limits.map(({ at }) => at)], 0.04);
  const bands = ground ? [] : zones.flatMap(({ bottom, top }) => [bottom, top]);
  const toScale = [...levels.filter(({ beyond }) => !beyond), ...bands];
  const yRange = rangeOf(figure.y, [...points.map(([, y]) => y), ...toScale.map(({ at }) => at)], 0.08);
  const yTicks = axisTicks(figure.y, yRange, figure.y.log ? 9 : 6);
  const valueWidth = widthOf(levels.map(({ text }) => text)) + 5;
  const labelWidth = levels.length
    ? PLOT.leader + valueWidth + Math.max(...levels.map(({ width }) => width))
    : 14;
  const width = figure.ground ? PLOT.section : PLOT.chart + Math.max(0, labelWidth - 80);
  const [left, right] = [widthOf(yTicks.map(({ text }) => text)) + 10, width - labelWidth - 4];
  const bottom =
    PLOT.top +
    Math.max(
      PLOT.height,
      levels.reduce((sum, level) => sum + labelHeight(level), 0),
    );
  const [x, y] = [scale(...xRange, left, right), scale(...yRange, bottom, PLOT.top)];
  const tickWidth = widthOf(axisTicks(figure.x, xRange, 6).map(({ text }) => text)) + 12;
  const fitting = Math.floor((right - left) / tickWidth);
  const xTicks = axisTicks(figure.x, xRange, Math.max(2, Math.min(6, fitting)));
  return { x, y, xTicks, yTicks, width, left, right, bottom, valueWidth };
}

function axes(figure, { x, y, xTicks, yTicks, width, left, right, bottom }) {
  const centred = (text, at, below) => {
    const half = widthOf([text]) / 2;
    return svg(
      "text",
      { x: Math.min(width - half, Math.max(half, at)), y: bottom + below, "text-anchor": "middle" },
      text,
    );
  };
  return [
    yTicks.map(({ at, text }) => [
      svg("path", { class: "grid", d: `M${left} ${y(at)}H${right}` }),
      svg("text", { x: left - 6, y: y(at) + 4, "text-anchor": "end" }, text),
    ]),
    xTicks.map(({ at, text }) => [
      svg("path", { class: "axis", d: `M${x(at)} ${bottom}v4` }),
      centred(text, x(at), 17),
    ]),
    svg("path", { class: "axis", d: `M${left} ${PLOT.top}V${bottom}H${right}` }),
    svg("text", { x: 1, y: 12 }, figure.y.title),
    centred(figure.x.title, (left + right) / 2, 34),
  ];
}

function pathThrough(points, { x, y }) {
  return `M${points.map(([across, up]) => `${x(across).toFixed(1)} ${y(up).toFixed(1)}`).join("L")}`;
}

// Water stands against the ground from the left, as far as its highest point.
function groundShapes({ ground, levels, zones }, frame) {
  const { x, y, left, bottom } = frame;
  const [[firstX, firstY], [lastX]] = [ground[0], ground.at(-1)];
  const outline = `M${left} ${y(firstY)}H${x(firstX)}${pathThrough(ground, frame).replace("M", "L")}`;
  const shore = x(toHighest(ground).at(-1)[0]);
  const water = levels.filter((level) => level.water);
  return [
    water.map(({ at }) =>
      svg("path", { class: "water", d: `M${left} ${y(at)}H${shore}V${bottom}H${left}z` }),
    ),
    svg("path", { class: "soil", d: `${outline}L${x(lastX)} ${bottom}H${left}z` }),
    svg("path", { class: "surface", d: pathThrough(ground, frame) }),
    zones.map((zone) => {
      const d = groundBetween(ground, zone.bottom.at, zone.top.at).map((piece) => pathThrough(piece, frame));
      return svg("path", { class: `zone style${zone.style}`, d: d.join("") });
    }),
  ];
}

function bandShapes(zones, { y, left, right }) {
  return zones.map(({ bottom, top, style }) =>
    svg("path", {
      class: `belt style${style}`,
      d: `M${left} ${y(top.at)}H${right}V${y(bottom.at)}H${left}z`,
    }),
  );
}

// A level that would flatten the drawing has no line, but an arrow beside its name.
function levelShapes(levels, { y, left, right, bottom, valueWidth }) {
  const tops = labelTops(levels, y, bottom + PLOT.line / 2);
  const start = right + PLOT.leader;
  return levels.map(({ at, text, wrapped, water, beyond }, index) => {
    const base = tops[index] + PLOT.line - 3;
    return [
      beyond
        ? svg("text", { x: start - 3, y: base, class: "bold", "text-anchor": "end" }, beyond > 0 ? "↑" : "↓")
        : svg("path", {
            class: water ? "level wet" : "level",
            d: `M${left} ${y(at)}H${right}L${start - 3} ${base - 4}`,
          }),
      svg("text", { x: start, y: base, class: "bold" }, text),
      wrapped.map((name, line) => svg("text", { x: start + valueWidth, y: base + line * PLOT.line }, name)),
    ];
  });
}

function curveClass({ dots, style }) {
  return dots ? "curve measured" : `curve style${style}`;
}

function curveShapes(line, frame) {
  const { points, dots } = line;
  const isPoint = points.every(([x, y]) => x === points[0][0] && y === points[0][1]);
  const dot = ([x, y], r) => svg("circle", { class: curveClass(line), cx: frame.x(x), cy: frame.y(y), r });
  if (isPoint) return dot(points[0], 3);
  return [
    svg("path", { class: curveClass(line), d: pathThrough(points, frame) }),
    dots && points.map((point) => dot(point, 1)),
  ];
}

function figureLegend({ ground, lines, limits, zones }) {
  const entry = (kind, text, d = "M0 5h28") => legendEntry(svg("path", { class: kind, d }), text, 28, 10);
  const [zoneKind, zoneShape] = ground ? ["zone"] : ["belt", "M0 0h28v10H0z"];
  const range = ({ bottom, top }) => say("range", { low: bottom.text, high: top.text });
  return html(
    "ul",
    { class: "legend" },
    lines.map((line) => entry(curveClass(line), line.name)),
    limits.map(({ name, text, style }) => entry(`limit style${style}`, `${name} ${text}`)),
    zones.map((zone) => entry(`${zoneKind} style${zone.style}`, `${zone.name}, ${range(zone)}`, zoneShape)),
  );
}

function drawFigure(figure, row) {
  const parts = figureParts(figure, row);
  if (!parts.ground && !parts.lines.length) return null;
  const frame = frameOf(figure, parts);
  const picture = canvas(
    frame.width,
    frame.bottom + PLOT.bottom,
    { class: "plot", role: "img", "aria-label": figure.name },
    axes(figure, frame),
    parts.ground ? groundShapes(parts, frame) : bandShapes(parts.zones, frame),
    levelShapes(parts.levels, frame),
    parts.limits.map(({ at, style }) =>
      svg("path", { class: `limit style${style}`, d: `M${frame.x(at)} ${PLOT.top}V${frame.bottom}` }),
    ),
    parts.lines.map((line) => curveShapes(line, frame)),
  );
  const caption = figure.caption && html("p", { class: "quiet" }, figure.caption);
  const kind = figure.ground ? "figure wide" : "figure";
  return html(
    "figure",
    { class: kind },
    html("figcaption", {}, figure.track ? figure.name : titleAt(figure.name, [row])),
    picture,
    figureLegend(parts),
    caption,
  );
}

// The figures of a track, or with null those of the section as a whole.
function figuresOf(track, row) {
  return data.figures
    .filter((figure) => figure.track === track)
    .map((figure) => drawFigure(figure, row))
    .filter(Boolean);
}
