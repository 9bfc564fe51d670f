// The longitudinal profile above a strip: levels and zones as steps along the chainage.

const PROFILE = { height: 170, top: 22, bottom: 8 };

function hasAny(mark, rows) {
  return rows.some((row) => cell(mark.at, row) !== null);
}

// The parts of a chart that these rows have.
function profileParts({ levels, zones }, rows) {
  return {
    levels: levels.filter((level) => hasAny(level, rows)),
    zones: zones.filter((zone) => hasAny(zone.top, rows)),
  };
}

function profilesOf(rows) {
  return data.profiles.filter((chart) => chart.levels.some((level) => hasAny(level, rows)));
}

function levelClass({ water, style }) {
  return water ? "curve wet" : `curve style${style}`;
}

// Neighbours are joined by a riser, and a stretch without a value leaves a gap.
function stepsThrough(pieces, level, y) {
  let reached = null;
  const steps = pieces.map(({ row, left, right }) => {
    const at = cell(level.at, row);
    const command = reached !== null && Math.abs(left - reached) < 0.5 ? "L" : "M";
    reached = at === null ? null : right;
    return at === null ? "" : `${command}${left.toFixed(1)} ${y(at).toFixed(1)}H${right.toFixed(1)}`;
  });
  return steps.join("");
}

function bandThrough(pieces, zone, y) {
  const blocks = pieces.map(({ row, left, right }) => {
    const [bottom, top] = [cell(zone.bottom.at, row), cell(zone.top.at, row)];
    return top === null ? "" : block(left, right, y(top).toFixed(1), (y(bottom) - y(top)).toFixed(1));
  });
  return blocks.join("");
}

// `frame` has the `left` and `right` of the strip, and the `top` of this chart.
function profileChart(chart, pieces, { left, right, top }) {
  const rows = pieces.map(({ row }) => row);
  const { levels, zones } = profileParts(chart, rows);
  const marks = [...levels, ...zones.flatMap((zone) => [zone.bottom, zone.top])];
  const places = marks.flatMap(({ at }) => rows.map((row) => cell(at, row))).filter((at) => at !== null);
  const range = rangeOf(chart.y, places, 0.08);
  const y = scale(...range, top + PROFILE.height - PROFILE.bottom, top + PROFILE.top);
  return svg(
    "g",
    { class: "profile" },
    svg("text", { x: 0, y: top + 12 }, chart.y.title),
    axisTicks(chart.y, range, 6).map(({ at, text }) => [
      svg("path", { class: "grid", d: `M${left} ${y(at)}H${right}` }),
      svg("text", { x: left - 6, y: y(at) + 4, "text-anchor": "end" }, text),
    ]),
    zones.map((zone) => svg("path", { class: `belt style${zone.style}`, d: bandThrough(pieces, zone, y) })),
    levels.map((level) => svg("path", { class: levelClass(level), d: stepsThrough(pieces, level, y) })),
  );
}

function profileLegend(chart, rows) {
  const { levels, zones } = profileParts(chart, rows);
  const entry = (kind, d, text) => legendEntry(svg("path", { class: kind, d }), text);
  return html(
    "ul",
    { class: "legend" },
    html("li", { class: "quiet" }, `${chart.name}:`),
    levels.map((level) => entry(levelClass(level), "M0 8h26", level.name)),
    zones.map((zone) => entry(`belt style${zone.style}`, "M0 2h26v13H0z", zone.name)),
  );
}

function profileReadout(row) {
  const levels = data.profiles.flatMap((chart) => profileParts(chart, [row]).levels);
  return levels.map((level) => html("span", { class: "quiet" }, `${level.name} ${cell(level.text, row)}`));
}
