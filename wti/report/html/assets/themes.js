// What the strips and the map share: the themes of drawings/themes.py, their legends and their read-out.

function themeByKey(key) {
  return data.themes.find((theme) => theme.key === key) ?? data.themes[0];
}

function swatchOf(theme, row) {
  return theme.swatches[cell(theme.code, row)];
}

function showsWarning(theme, row) {
  return theme.isVerdict && hasRemark(judgedBy(theme.key), [row], "warning");
}

// Patterns in a hidden view paint nothing, so each view has its own, under its `prefix`.
function textures(prefix) {
  const textured = data.themes[0].swatches.filter(({ fill }) => fill.texture);
  const patterns = textured.map(({ key, fill }) =>
    svg(
      "pattern",
      { id: `${prefix}-${key}`, width: TILE, height: TILE, patternUnits: "userSpaceOnUse" },
      svg("rect", { width: TILE, height: TILE, fill: fill.colour }),
      svg("path", { d: fill.texture, stroke: fill.ink, "stroke-width": fill.stroke }),
    ),
  );
  return svg("svg", { class: "unseen", "aria-hidden": "true" }, patterns);
}

function swatchShape({ key, fill }, prefix, d) {
  return svg("path", {
    class: `band ${key}`,
    fill: fill.texture ? `url(#${prefix}-${key})` : fill.colour,
    d,
  });
}

function legendEntry(shape, text, width = 26, height = 17) {
  return html("li", {}, canvas(width, height, { "aria-hidden": "true" }, shape), text);
}

// One line for the verdicts that occur, with `more` entries, and one for each set of classes.
function themeLegend(themes, prefix, ...more) {
  const sets = groupedBy(themes, ({ swatches }) => JSON.stringify(swatches));
  const line = (alike, index) => {
    const [{ swatches, isVerdict }] = alike;
    const used = swatches.filter((_, code) => alike.some((theme) => theme.used.includes(code)));
    const isWarned = alike.some((theme) => allRows.some((row) => showsWarning(theme, row)));
    const warning = svg("path", { fill: WARNING_COLOUR, d: "M0 7h26v3H0z" });
    return html(
      "ul",
      { class: "legend" },
      !isVerdict && html("li", { class: "quiet" }, `${alike.map(({ name }) => name).join(", ")}:`),
      used.map((s) => legendEntry(swatchShape(s, prefix, s.thin ? "M0 7h26v3H0z" : "M0 0h26v17H0z"), s.text)),
      isWarned && legendEntry(warning, words.withWarning),
      !index && more,
    );
  };
  return [textures(prefix), [...sets.values()].map(line)];
}

function sectionReadout(theme, row) {
  const judged = judgedBy(theme.key);
  return [
    html("b", {}, data.ids[row]),
    chainageOf([row]) && `${chainageText([row])} m`,
    theme !== data.themes[0] && html("span", {}, theme.name),
    theme.isVerdict ? flaggedBadge(judged, [row]) : html("b", {}, swatchOf(theme, row).text),
  ];
}
