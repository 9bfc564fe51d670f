// The strips of the overview: a band for each theme, under the longitudinal profile where there is a chainage.

const STRIP = { width: 1100, band: 17, pitch: 21, thinnest: 2, unfolded: 8 };

function block(left, right, top, height) {
  const width = Math.max(STRIP.thinnest, right - left);
  return `M${left.toFixed(1)} ${top}h${width.toFixed(1)}v${height}H${left.toFixed(1)}z`;
}

function breakMark(kind, x, top) {
  return svg("path", { class: kind, d: `M${x} ${top}l5 8h-10z` });
}

// The tracks, then whole sections, and then the classes.
function stripThemes() {
  const [overall, ...others] = data.themes;
  return [...others.filter((t) => t.isVerdict), overall, ...others.filter((t) => !t.isVerdict)];
}

function stripLegend(hasBreaks) {
  const breaks =
    hasBreaks && ["gap", "overlap"].map((kind) => legendEntry(breakMark(kind, 18, 4), words[kind]));
  return themeLegend(
    stripThemes(),
    "strips",
    breaks,
    html("li", { class: "quiet on-screen" }, words.stripHelp),
  );
}

// Neighbours with the same key as one piece.
function joined(pieces, keyOf) {
  const runs = [];
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (last && keyOf(last.row) === keyOf(piece.row)) last.right = Math.max(last.right, piece.right);
    else runs.push({ ...piece });
  }
  return runs;
}

function sectionPieces(pieces) {
  return joined(pieces, (row) => data.ids[row]);
}

// Each section's name where it fits, and a line through the profile where it starts.
function sectionNames(pieces, top, base) {
  const sections = sectionPieces(pieces);
  const borders =
    sections.length < 200 && sections.map(({ left }) => `M${left.toFixed(1)} ${top}V${base + 4}`);
  return [
    borders && svg("path", { class: "border", d: borders.join("") }),
    sections
      .filter(({ row, left, right }) => 1.15 * widthOf([data.ids[row]]) + 6 < right - left)
      .map(({ row, left, right }) =>
        svg("text", { x: (left + right) / 2, y: base, "text-anchor": "middle" }, data.ids[row]),
      ),
  ];
}

// A class has no texture, so its name stands in the band where it fits.
function className(theme, { row, left, right }, top) {
  const { text, thin, fill } = swatchOf(theme, row);
  const [red, green, blue] = fill.colour.match(/\w\w/g).map((hex) => parseInt(hex, 16));
  const shade = 0.3 * red + 0.59 * green + 0.11 * blue < 128 ? "on-dark" : "on-light";
  const attributes = {
    class: `class-name ${shade}`,
    x: (left + right) / 2,
    y: top + 13,
    "text-anchor": "middle",
  };
  return !thin && widthOf([text]) + 6 < right - left && svg("text", attributes, text);
}

// The worst is painted last, so that it stays in sight however short its section is.
function band(theme, pieces, top) {
  const paths = theme.swatches.map(() => []);
  const warnings = [];
  const hasSeams = sectionPieces(pieces).length < 200;
  for (const { row, left, right } of pieces) {
    const height = swatchOf(theme, row).thin ? 3 : STRIP.band;
    const seam = hasSeams && data.ids[row + 1] !== data.ids[row] ? 1 : 0;
    paths[cell(theme.code, row)].push(block(left, right - seam, top + (STRIP.band - height) / 2, height));
    if (showsWarning(theme, row)) warnings.push(block(left, right - seam, top + STRIP.band - 2, 3));
  }
  return [
    paths.map((d, code) => d.length && swatchShape(theme.swatches[code], "strips", d.join(""))),
    warnings.length && svg("path", { class: "warned", fill: WARNING_COLOUR, d: warnings.join("") }),
    !theme.isVerdict &&
      joined(pieces, (row) => `${cell(theme.code, row)} ${data.ids[row]}`).map((piece) =>
        className(theme, piece, top),
      ),
  ];
}

function chainageAxis(low, high, x, top, breaks) {
  const metres = ticks(low, high, 10).map((value) => [
    svg("path", { class: "axis", d: `M${x(value)} ${top}v12` }),
    svg("text", { x: x(value), y: top + 25, "text-anchor": "middle" }, groupedText(value)),
  ]);
  return [
    svg("text", { x: 0, y: top + 25 }, "m"),
    metres,
    breaks.map(({ kind, start, end }) => [
      svg("path", { class: "stretch", d: `M${x(start)} ${top}H${x(end)}` }),
      breakMark(kind, x((start + end) / 2), top + 1),
    ]),
  ];
}

// `spans` holds each row with its start and end. Without `breaks` they are places in a queue, not metres.
function strip(title, note, spans, breaks) {
  const bands = stripThemes();
  const margin = Math.max(50, ...bands.map(({ nameWidth }) => nameWidth + 12));
  const [low, highest] = extent(spans.flatMap(([, start, end]) => [start, end]));
  const high = Math.max(highest, low + (breaks ? 1 : 20));
  const x = scale(low, high, margin, STRIP.width - 30);
  const pieces = spans.map(([row, start, end]) => ({ row, left: x(start), right: x(end) }));
  pieces.sort((a, b) => a.left - b.left);

  const charts = breaks ? profilesOf(spans.map(([row]) => row)) : [];
  const first = charts.length * PROFILE.height + (breaks ? STRIP.pitch : 2);
  // Whole sections stand a little apart from the bands above and below.
  const topOf = (index) => first + index * STRIP.pitch + 4 * (Math.sign(index - tracks.length) + 1);
  const bottom = topOf(bands.length - 1) + STRIP.pitch - 1;
  const cursor = svg("rect", { class: "cursor", y: 1, height: bottom - 2, visibility: "hidden" });
  const picture = canvas(
    STRIP.width,
    bottom + (breaks ? 30 : 2),
    { class: "plot", tabindex: 0, role: "application", "aria-label": `${title}. ${words.stripHelp}` },
    breaks && sectionNames(pieces, charts.length ? PROFILE.top : 2, first - 6),
    charts.map((chart, index) =>
      profileChart(chart, pieces, { left: margin, right: x(high), top: index * PROFILE.height }),
    ),
    bands.map((theme, index) => [
      svg("text", { x: 0, y: topOf(index) + 13, class: index === tracks.length && "bold" }, theme.name),
      band(theme, pieces, topOf(index)),
    ]),
    breaks && chainageAxis(low, high, x, bottom, breaks),
    cursor,
  );
  const readout = html("span", { class: "readout on-screen", "aria-live": "polite" });
  makeClickable(picture, pieces, cursor, readout);
  const caption = html(
    "figcaption",
    {},
    html("b", {}, title),
    note && html("span", { class: "quiet" }, note),
    readout,
  );
  return html("figure", { class: "strip" }, caption, picture, breaks?.length && breakList(breaks));
}

function breakList(breaks) {
  const list = bullets(breaks.map(({ text }) => text));
  if (breaks.length <= 3) return list;
  return html(
    "details",
    { class: "prints" },
    html("summary", {}, say("breaks", { count: breaks.length })),
    list,
  );
}

function makeClickable(picture, pieces, cursor, readout) {
  let current = -1;
  const point = (index) => {
    current = index;
    cursor.setAttribute("visibility", index < 0 ? "hidden" : "visible");
    if (index < 0) return replace(readout);
    const { row, left, right } = pieces[index];
    filled(cursor, { x: left - 1, width: Math.max(STRIP.thinnest, right - left) + 1 }, []);
    replace(readout, sectionReadout(data.themes[0], row), profileReadout(row));
  };
  // Of sections that overlap, the shortest is taken: the longer one can be reached elsewhere.
  const under = (event) => {
    const frame = picture.getBoundingClientRect();
    const x = ((event.clientX - frame.left) / frame.width) * STRIP.width;
    const width = (index) => (index < 0 ? Infinity : pieces[index].right - pieces[index].left);
    const covers = ({ left, right }) => left <= x && x <= Math.max(right, left + STRIP.thinnest);
    return pieces.reduce(
      (best, piece, index) => (covers(piece) && width(index) <= width(best) ? index : best),
      -1,
    );
  };
  const open = () => {
    if (current >= 0) location.hash = stretchAddress(pieces[current].row);
  };
  const keydown = (event) => {
    const last = pieces.length - 1;
    const target = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: last }[event.key];
    if (event.key === "Enter") open();
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    point(Math.min(last, Math.max(0, target)));
  };
  const click = (event) => {
    point(under(event));
    open();
  };
  const leave = () => point(-1);
  filled(
    picture,
    { pointermove: (event) => point(under(event)), pointerleave: leave, blur: leave, click, keydown },
    [],
  );
}

function isPlaced(row) {
  return chainageOf([row]) !== null;
}

// A function for each strip, so that those out of sight cost nothing.
function stripMakers() {
  const groups = new Map(
    [...(rollup?.groups ?? []), { name: "", breaks: [] }].map((g) => [g.name, { ...g, rows: [] }]),
  );
  for (const row of allRows) groups.get(groupOf(row)).rows.push(row);
  return [...groups.values()].flatMap(({ name, rows, breaks }) => {
    const title = name ? `${words.group} ${name}` : rollup?.groups.length ? words.noGroup : words.subjects;
    const placed = rows.filter(isPlaced).map((row) => [row, ...chainageOf([row])]);
    const queued = rows.filter((row) => !isPlaced(row)).map((row, index) => [row, index, index + 1]);
    return [
      placed.length && (() => strip(title, null, placed, breaks)),
      queued.length && (() => strip(title, rollup ? words.noChainage : words.inOrder, queued, null)),
    ].filter(Boolean);
  });
}

function drawStrips(place) {
  const makers = stripMakers();
  const rest = makers.splice(STRIP.unfolded);
  const summary = html("summary", {}, say("showAll", { count: rest.length }));
  const folded = html("details", { class: "prints", "data-fold": "strips" }, summary);
  const drawRest = () =>
    filled(
      folded,
      {},
      rest.splice(0).map((make) => make()),
    );
  folded.addEventListener("toggle", drawRest);
  const legend = stripLegend(rollup?.groups.some(({ breaks }) => breaks.length));
  const charts = profilesOf(allRows);
  filled(place, {}, [
    legend,
    charts.map((chart) => profileLegend(chart, allRows)),
    makers.map((make) => make()),
    rest.length && folded,
    charts.map(({ caption }) => caption && html("p", { class: "quiet" }, caption)),
  ]);
  place.hidden = !makers.length;
}
