// The map. While it moves, the painted canvas is only shifted and scaled; it is painted anew once it rests.

const MAP_VIEW = { overscan: 0.4, restMs: 90, keyStep: 80, closest: 10, listed: 12 };

let unpackedParts = null;

function mapParts() {
  return (unpackedParts ??= partsOf(data.lines));
}

function partsOfRows(rows) {
  return data.lines ? mapParts().filter((part) => rows.includes(part.row)) : [];
}

// For a class, the worst of the section's stretches stands beside its name.
function mapLabel(theme, { id, rows }) {
  const swatch = theme.swatches[extent(rows.map((row) => cell(theme.code, row)))[1]];
  return theme.isVerdict || swatch.thin ? id : `${id}: ${swatch.text}`;
}

function gridLines(camera) {
  const { width, height } = camera;
  const [[west, north], [east, south]] = [toGrid(camera, 0, 0), toGrid(camera, width, height)];
  const step = tickStep(130 / camera.scale, 1);
  const line = (d, x, y, metres) => [
    svg("path", { class: "graticule", d }),
    svg("text", { x, y, class: "faint" }, numberText(metres / 1000)),
  ];
  return [
    multiples(step, west, east).map((at) => {
      const [x] = toScreen(camera, at, 0);
      return line(`M${x} 0V${height}`, x + 4, 13, at);
    }),
    multiples(step, south, north).map((at) => {
      const [, y] = toScreen(camera, 0, at);
      return line(`M0 ${y}H${width}`, 4, y - 4, at);
    }),
  ];
}

function scaleBar({ scale, width, height }) {
  const metres = tickStep(70 / scale, 1);
  const length = metres * scale;
  const text = metres < 1000 ? `${numberText(metres)} m` : `${numberText(metres / 1000)} km`;
  return svg(
    "g",
    { class: "scale-bar", transform: `translate(${width - 16 - length} ${height - 14})` },
    svg("path", { d: `M0 -6V0H${length}v-6` }),
    svg("text", { x: length / 2, y: -6, "text-anchor": "middle" }, text),
  );
}

function mapCursor(row, camera) {
  const d = partsOfRows([row]).map((part) => `M${screenPoints(part, camera).join("L")}`);
  return svg("path", { class: "picked", d: d.join("") });
}

// The pane itself. `start` is a row whose section to zoom to, and `onPick` hears which row the pointer or the
// keys are at.
function mapPane(start, background, onPick) {
  const painting = html("canvas");
  const [under, over] = [0, 1].map(() => svg("svg", { class: "plot", "aria-hidden": "true" }));
  const attributes = { class: "pane", tabindex: 0, role: "application", "aria-label": words.map };
  const pane = html(
    "div",
    { ...attributes, "aria-describedby": "map-help" },
    background.layer,
    under,
    painting,
    over,
  );
  const rows = [...new Set(mapParts().map(({ row }) => row))];
  const posts = postsOf(data.lines);
  let [camera, painted, timer, picked] = [null, null, null, start];

  function paint() {
    if (!camera) return;
    const theme = themeByKey(memory.theme);
    const [width, height] = [camera.width, camera.height].map(
      (px) => px + 2 * Math.round(px * MAP_VIEW.overscan),
    );
    painted = { ...camera, width, height };
    paintMap(painting, mapParts(), painted, {
      swatches: theme.swatches,
      codeOf: (row) => cell(theme.code, row),
      hasWarning: (row) => showsWarning(theme, row),
      sectionOf: (row) => sectionOfRow[row],
      labelOf: (row) => mapLabel(theme, sectionOfRow[row]),
      posts,
      postName: (metres) => `km ${numberText(metres / 1000)}`,
      unseen: [(width - camera.width) / 2, (height - camera.height) / 2],
    });
    background.cover(memory.hasBaseMap && camera);
    place();
  }

  function place() {
    const [x, y] = toScreen(camera, ...toGrid(painted, 0, 0));
    const { width, height } = painted;
    // In shares of the pane, so that paper can scale the whole.
    const transform = `translate(${(100 * x) / width}%, ${(100 * y) / height}%) scale(${camera.scale / painted.scale})`;
    Object.assign(painting.style, { transform, width: `${(100 * width) / camera.width}%` });
    replace(under, gridLines(camera), picked !== null && mapCursor(picked, camera));
    replace(over, scaleBar(camera));
    background.place(camera);
  }

  function move(changes) {
    memory.camera = camera = { ...camera, ...changes };
    place();
    clearTimeout(timer);
    timer = setTimeout(paint, MAP_VIEW.restMs);
  }

  const whole = () => cameraOn(mapParts(), pane.clientWidth, pane.clientHeight);
  const pan = (dx, dy) => move({ x: camera.x - dx / camera.scale, y: camera.y + dy / camera.scale });
  let widest = 0;

  function zoom(factor, point = [camera.width / 2, camera.height / 2]) {
    const scale = Math.min(MAP_VIEW.closest, Math.max(widest, camera.scale * factor));
    const [[x, y], share] = [toGrid(camera, ...point), camera.scale / scale];
    move({ scale, x: x + (camera.x - x) * share, y: y + (camera.y - y) * share });
  }

  function pick(row) {
    if (row === picked) return;
    picked = row;
    pane.classList.toggle("pointing", row !== null);
    onPick(row);
    place();
  }

  function step(by) {
    pick(rows.at(picked === null ? Math.min(0, by) : (rows.indexOf(picked) + by) % rows.length));
    const { x, y } = cameraOn(partsOfRows([picked]), camera.width, camera.height);
    const [left, top] = toScreen(camera, x, y);
    const isInside = (at, size) => at > MAP.margin && at < size - MAP.margin;
    if (!isInside(left, camera.width) || !isInside(top, camera.height)) move({ x, y });
  }

  function open(row) {
    if (row !== null) location.hash = stretchAddress(row);
  }

  const actions = {
    ArrowLeft: () => pan(MAP_VIEW.keyStep, 0),
    ArrowRight: () => pan(-MAP_VIEW.keyStep, 0),
    ArrowUp: () => pan(0, MAP_VIEW.keyStep),
    ArrowDown: () => pan(0, -MAP_VIEW.keyStep),
    "+": () => zoom(2),
    "=": () => zoom(2),
    "-": () => zoom(0.5),
    Home: () => move(whole()),
    PageDown: () => step(1),
    PageUp: () => step(-1),
    Enter: () => open(picked),
  };
  pane.addEventListener("keydown", (event) => {
    if (!actions[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    actions[event.key]();
  });
  const near = (point) => rowNear(mapParts(), camera, point);
  followGestures(pane, { pan, zoom, hover: (point) => pick(near(point)), click: (at) => open(near(at)) });

  new ResizeObserver(() => {
    if (!pane.clientWidth) return;
    const { width, height, ...all } = whole();
    const close =
      !camera && start !== null && cameraOn(partsOfRows(sectionOfRow[start].rows), width / 3, height / 3);
    widest = all.scale / 4;
    memory.camera = camera = { ...(close || camera || memory.camera || all), width, height };
    for (const layer of [under, over]) layer.setAttribute("viewBox", `0 0 ${width} ${height}`);
    pane.style.aspectRatio = width / height;
    paint();
  }).observe(pane);
  return { pane, paint, actions };
}

function withoutLine() {
  const drawn = new Set(typedArray(data.lines.rows));
  const left = allSections.filter(({ rows }) => !rows.some((row) => drawn.has(row)));
  const links = left
    .slice(0, MAP_VIEW.listed)
    .map((section, index) => [index ? ", " : " ", html("a", { href: sectionAddress(section) }, section.id)]);
  const more = left.length > MAP_VIEW.listed && ", …";
  return left.length && html("p", { class: "callout" }, say("noLine", { count: left.length }), links, more);
}

// `track` is the key of a theme, and `at` the id of a section to zoom to.
function mapView({ track, at }) {
  const [legend, readout] = [
    html("div"),
    html("span", { class: "readout on-screen", "aria-live": "polite" }),
  ];
  let picked = partsOfRows(sectionsById.get(at)?.rows ?? [])[0]?.row ?? null;
  const tell = (row) =>
    replace(readout, (picked = row) !== null && sectionReadout(themeByKey(memory.theme), row));
  const credit = html("span", { role: "status" });
  const background = baseMap((came) =>
    replace(credit, memory.hasBaseMap && ` ${came ? words.baseMapCredit : words.baseMapFailed}`),
  );
  const { pane, paint, actions } = mapPane(picked, background, tell);
  const switchBaseMap = ({ target }) => {
    memory.hasBaseMap = target.checked;
    replace(credit);
    paint();
  };
  const baseMapSwitch = html(
    "label",
    { class: "switch on-screen", title: words.baseMapHelp },
    html("input", { type: "checkbox", name: "baseMap", checked: memory.hasBaseMap, change: switchBaseMap }),
    words.baseMap,
  );

  function choose(key) {
    const theme = themeByKey(key);
    chooser.value = memory.theme = theme.key;
    replace(legend, themeLegend([theme], "map"));
    history.replaceState(null, "", address({ view: "map", track: theme.key }));
    tell(picked);
    paint();
  }

  const change = () => choose(chooser.value);
  const options = data.themes.map(({ key, title }) => [key, title]);
  const chooser = select(options, null, { name: "theme", change });
  choose(track ?? memory.theme);
  const button = (key, label, sign) =>
    html("button", { click: actions[key], title: label, "aria-label": label }, sign);
  const buttons = [
    button("+", words.zoomIn, "+"),
    button("-", words.zoomOut, "−"),
    button("Home", words.zoomAll, "⤢"),
  ];
  const content = [
    html(
      "div",
      { class: "heading" },
      html("h2", { tabindex: -1 }, words.map),
      html("label", {}, `${words.colourBy} `, chooser),
      baseMapSwitch,
      readout,
    ),
    legend,
    html("div", { class: "map" }, pane, html("div", { class: "map-buttons on-screen" }, buttons)),
    html(
      "p",
      { class: "quiet", id: "map-help" },
      words.mapGrid,
      typedArray(data.lines.posts).length && ` ${words.mapPosts}`,
      credit,
      html("span", { class: "on-screen" }, ` ${words.mapHelp}`),
    ),
    withoutLine(),
  ];
  return { title: words.map, content };
}
