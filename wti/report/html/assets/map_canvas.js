// The sections' lines on a canvas. A camera has the national-grid point at its centre, a `scale` in px per
// metre, and the `width` and `height` that it sees in px.

const TILE = 8; // px, the side of a texture
const WARNING_COLOUR = "#a8438a";
const MAP = {
  narrowest: 5,
  widest: 11,
  reach: 6,
  margin: 45,
  mostLabels: 250,
  ink: "#1c2530",
  postInk: "#17549b",
};

// Each part of a line, with its section's row and its bounding box.
function partsOf(lines) {
  const [points, offsets] = [typedArray(lines.points), typedArray(lines.offsets)];
  return Array.from(typedArray(lines.rows), (row, index) => {
    const own = points.subarray(2 * offsets[index], 2 * offsets[index + 1]);
    const [[west, east], [south, north]] = [0, 1].map((axis) => extent(own.filter((_, i) => i % 2 === axis)));
    return { row, points: own, west, east, south, north, span: Math.hypot(east - west, north - south) };
  });
}

function cameraOn(parts, width, height) {
  const [west, east] = extent(parts.flatMap((part) => [part.west, part.east]));
  const [south, north] = extent(parts.flatMap((part) => [part.south, part.north]));
  const fitting = (pixels, metres) => Math.max(1, pixels - 2 * MAP.margin) / Math.max(metres, 100);
  const scale = Math.min(fitting(width, east - west), fitting(height, north - south));
  return { x: (west + east) / 2, y: (south + north) / 2, scale, width, height };
}

function toScreen({ x, y, scale, width, height }, east, north) {
  return [width / 2 + (east - x) * scale, height / 2 - (north - y) * scale];
}

function toGrid({ x, y, scale, width, height }, left, top) {
  return [x + (left - width / 2) / scale, y - (top - height / 2) / scale];
}

function partsWithin(parts, camera, left, top, right, bottom) {
  const [[west, north], [east, south]] = [toGrid(camera, left, top), toGrid(camera, right, bottom)];
  return parts.filter((p) => p.east >= west && p.west <= east && p.north >= south && p.south <= north);
}

// A part's points in px, without those that the screen cannot tell from the one before.
function screenPoints({ points }, camera) {
  const kept = [toScreen(camera, points[0], points[1])];
  for (let index = 2; index < points.length; index += 2) {
    const [point, [x, y]] = [toScreen(camera, points[index], points[index + 1]), kept.at(-1)];
    if (index === points.length - 2 || Math.hypot(point[0] - x, point[1] - y) > 1) kept.push(point);
  }
  return kept;
}

function distanceToSegment([x, y], [x0, y0], [x1, y1]) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const share = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - x0 - share * dx, y - y0 - share * dy);
}

// The row of the line that is nearest to a point of the screen, or null if none is within reach.
function rowNear(parts, camera, [x, y]) {
  const reach = MAP.widest / 2 + MAP.reach;
  let nearest = { row: null, distance: reach };
  for (const part of partsWithin(parts, camera, x - reach, y - reach, x + reach, y + reach)) {
    const points = screenPoints(part, camera);
    for (const [index, end] of points.slice(1).entries()) {
      const distance = distanceToSegment([x, y], points[index], end);
      if (distance < nearest.distance) nearest = { row: part.row, distance };
    }
  }
  return nearest.row;
}

// A colour, or a pattern of tiles that are drawn at the canvas's own resolution.
function paintOf({ colour, ink, texture, stroke }, context, density) {
  if (!texture) return colour;
  const tile = html("canvas", { width: TILE * density, height: TILE * density }).getContext("2d");
  tile.scale(density, density);
  Object.assign(tile, { fillStyle: colour, strokeStyle: ink, lineWidth: stroke, lineCap: "round" });
  tile.fillRect(0, 0, TILE, TILE);
  tile.stroke(new Path2D(texture));
  const pattern = context.createPattern(tile.canvas, "repeat");
  pattern.setTransform(new DOMMatrix().scale(1 / density));
  return pattern;
}

// A line shorter than it is wide becomes a dot, so that no section is lost from sight.
function strokeLines(context, lines, width, paint) {
  Object.assign(context, { lineWidth: width, strokeStyle: paint, lineJoin: "round" });
  for (const { points, isDot } of lines) {
    context.lineCap = isDot ? "round" : "butt";
    context.beginPath();
    for (const [x, y] of points) context.lineTo(x, y);
    if (isDot) context.lineTo(points[0][0] + 0.01, points[0][1]);
    context.stroke();
  }
}

// The unit vector to the left of a segment.
function normalOf([x0, y0], [x1, y1]) {
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  return [(y1 - y0) / length, (x0 - x1) / length];
}

// Across a section's line where it ends, which is wherever none of its other stretches goes on.
function endTicks(lines, width) {
  const ends = lines.flatMap(({ points }) => [points.slice(0, 2), points.slice(-2).reverse()]);
  const spots = groupedBy(ends, ([[x, y]]) => `${x.toFixed(1)} ${y.toFixed(1)}`);
  return [...spots.values()]
    .filter((meeting) => meeting.length === 1)
    .map(([[end, next]]) =>
      alongNormal({ x: end[0], y: end[1], normal: normalOf(end, next) }, -width / 2 - 2, width / 2 + 2),
    );
}

// `style` has the theme's `swatches`, the `posts` with their `postName`, and how many px are `unseen` at the left
// and the top. It gives a row's `sectionOf`, `codeOf`, `labelOf` and `hasWarning`.
function paintMap(canvas, parts, camera, style) {
  const density = Math.min(2, Math.ceil(devicePixelRatio));
  Object.assign(canvas, { width: camera.width * density, height: camera.height * density });
  const context = canvas.getContext("2d");
  context.scale(density, density);

  const edge = MAP.widest;
  const visible = partsWithin(parts, camera, -edge, -edge, camera.width + edge, camera.height + edge);
  const sectionCount = new Set(visible.map(({ row }) => style.sectionOf(row))).size;
  const meanLength = (visible.reduce((sum, { span }) => sum + span, 0) / sectionCount) * camera.scale;
  const width = Math.min(MAP.widest, Math.max(MAP.narrowest, meanLength / 2));
  // Of the dots that look alike and fall on one spot, one is enough.
  const lines = new Map();
  for (const [index, part] of visible.entries()) {
    const [points, isDot] = [screenPoints(part, camera), part.span * camera.scale < width];
    const [code, hasWarning] = [style.codeOf(part.row), style.hasWarning(part.row)];
    const spot = isDot ? [code, hasWarning, ...points[0].map((at) => at >> 1)].join() : index;
    lines.set(spot, { row: part.row, points, isDot, code, hasWarning });
  }
  const all = [...lines.values()];
  const where = (test) => all.filter(test);
  const widthOf = (code) => (style.swatches[code].thin ? width / 3 : width);

  strokeLines(
    context,
    where((line) => line.hasWarning),
    width * 1.5 + 1,
    WARNING_COLOUR,
  );
  strokeLines(
    context,
    where((line) => !style.swatches[line.code].thin),
    width + 1.5,
    MAP.ink,
  );
  for (const [code, { fill }] of style.swatches.entries())
    strokeLines(
      context,
      where((line) => line.code === code),
      widthOf(code),
      paintOf(fill, context, density),
    );
  const sections = [...groupedBy(all, ({ row }) => style.sectionOf(row)).values()];
  if (meanLength >= 2 * width)
    strokeLines(
      context,
      sections.filter((own) => own.length > 1 || !own[0].isDot).flatMap((own) => endTicks(own, width)),
      1,
      MAP.ink,
    );
  if (sections.length <= MAP.mostLabels) paintLabels(context, sections, camera, width, style);
}
