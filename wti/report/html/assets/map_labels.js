// The words on the map: each section's name with a line that points at it, and the dike posts.

const LABEL = { halfHeight: 8, sample: 8, reaches: [16, 34, 56], postsApart: 30, postNamesApart: 90 };
const POST_STEPS = [100, 500, 1000, 5000, 10000, 50000]; // m; each is a multiple of the one before

function postsOf(lines) {
  const numbers = typedArray(lines.posts);
  return Array.from({ length: numbers.length / 5 }, (_, index) => {
    const [metres, east, north, dx, dy] = numbers.subarray(5 * index);
    return { metres, east, north, normal: [dx, -dy] };
  });
}

// Points a few px apart along a line, each with the normal there.
function samplesOf(points) {
  return points.slice(1).flatMap(([x, y], index) => {
    const [x0, y0] = points[index];
    const count = Math.min(400, Math.ceil(Math.hypot(x - x0, y - y0) / LABEL.sample) || 1);
    return Array.from({ length: count }, (_, i) => ({
      x: x0 + ((x - x0) * (i + 0.5)) / count,
      y: y0 + ((y - y0) * (i + 0.5)) / count,
      normal: normalOf([x0, y0], [x, y]),
    }));
  });
}

// Gives a function that writes a text where it covers nothing, at one of some distances along a point's normal.
// That function returns the distance, or nothing if there was no room.
function lettererOf(context, obstacles, isInView) {
  const taken = [...obstacles];
  const overlap = (a, b) =>
    Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;
  return (text, { x, y, normal: [dx, dy] }, distances) => {
    const [halfWidth, halfHeight] = [context.measureText(text).width / 2 + 2, LABEL.halfHeight];
    const toEdge = Math.min(halfWidth / Math.abs(dx), halfHeight / Math.abs(dy));
    for (const distance of distances) {
      const away = distance + Math.sign(distance) * toEdge;
      const box = { x: x + away * dx, y: y + away * dy, halfWidth, halfHeight };
      if (!isInView(box) || taken.some((other) => overlap(box, other))) continue;
      const leader = samplesOf([0, distance].map((by) => [x + by * dx, y + by * dy]));
      taken.push(box, ...leader.map((point) => ({ ...point, halfWidth: 1, halfHeight: 1 })));
      Object.assign(context, { strokeStyle: "#fff", lineWidth: 3 });
      context.strokeText(text, box.x, box.y);
      context.fillText(text, box.x, box.y);
      return distance;
    }
  };
}

function alongNormal({ x, y, normal: [dx, dy] }, ...distances) {
  return { points: distances.map((by) => [x + by * dx, y + by * dy]) };
}

// `sections` holds the lines of each section. `style` is that of `paintMap`.
function paintLabels(context, sections, camera, width, style) {
  const [left, top] = style.unseen;
  const isInView = ({ x, y, halfWidth = 0, halfHeight = 0 }) =>
    Math.abs(x - camera.width / 2) + halfWidth < camera.width / 2 - left &&
    Math.abs(y - camera.height / 2) + halfHeight < camera.height / 2 - top;
  const sampled = sections.map((lines) => lines.flatMap(({ points }) => samplesOf(points)).filter(isInView));
  const obstacles = sampled.flat().map(({ x, y }) => ({ x, y, halfWidth: width / 2, halfHeight: width / 2 }));
  const write = lettererOf(context, obstacles, isInView);
  Object.assign(context, { textAlign: "center", textBaseline: "middle" });

  Object.assign(context, { font: "bold 12px Arial, sans-serif", fillStyle: MAP.ink });
  const reaches = LABEL.reaches.flatMap((reach) => [-reach - width / 2, reach + width / 2]);
  for (const [index, samples] of sampled.entries()) {
    const middle = samples[samples.length >> 1];
    const distance = middle && write(style.labelOf(sections[index][0].row), middle, reaches);
    if (!distance) continue;
    strokeLines(context, [alongNormal(middle, 0, distance)], 1, MAP.ink);
    strokeLines(context, [{ points: [[middle.x, middle.y]], isDot: true }], 4, MAP.ink);
  }

  Object.assign(context, { font: "11px Arial, sans-serif", fillStyle: MAP.postInk });
  const stepFor = (px) => POST_STEPS.find((step) => step * camera.scale >= px);
  const [drawn, named, length] = [stepFor(LABEL.postsApart), stepFor(LABEL.postNamesApart), width / 2 + 6];
  for (const { metres, east, north, normal } of style.posts) {
    const [x, y] = toScreen(camera, east, north);
    if (metres % drawn !== 0 || !isInView({ x, y })) continue;
    const post = { x, y, normal };
    const distance = metres % named === 0 && write(style.postName(metres), post, [length + 3, -length - 3]);
    const side = Math.sign(distance || 1);
    strokeLines(context, [alongNormal(post, (side * width) / 2, side * length)], 2, MAP.postInk);
  }
}
