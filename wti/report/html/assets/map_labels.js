// The words on the map: each section's name with a line that points at it, and the dike posts.

const LABEL = {
  halfHeight: 8,
  sample: 8,
  reaches: [16, 34, 56, 84],
  turns: [0, 0.7, -0.7],
  postsApart: 25,
  postNamesApart: 55,
};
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

// Gives a function that writes a text at the first of some places where neither it nor the line to it covers
// other words. A place is a point with a `normal` and a `distance` along that. The function returns the place taken.
function lettererOf(context, obstacles, isInView) {
  const lettered = [];
  const covers = (boxes) => (a) =>
    boxes.some(
      (b) =>
        Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight,
    );
  return (text, places) => {
    const [halfWidth, halfHeight] = [context.measureText(text).width / 2 + 2, LABEL.halfHeight];
    for (const place of places) {
      const [dx, dy] = place.normal;
      const toEdge = Math.min(halfWidth / Math.abs(dx), halfHeight / Math.abs(dy));
      const [[x, y]] = alongNormal(place, place.distance + Math.sign(place.distance) * toEdge).points;
      const box = { x, y, halfWidth, halfHeight };
      if (!isInView(box) || covers(lettered)(box) || covers(obstacles)(box)) continue;
      const leader = boxesAt(samplesOf(alongNormal(place, 0, place.distance).points), 2);
      if (leader.some(covers(lettered))) continue;
      lettered.push(box, ...leader);
      Object.assign(context, { strokeStyle: "#fff", lineWidth: 3 });
      context.strokeText(text, x, y);
      context.fillText(text, x, y);
      return place;
    }
  };
}

function boxesAt(points, half) {
  return points.map(({ x, y }) => ({ x, y, halfWidth: half, halfHeight: half }));
}

// Square to the line if there is room, and otherwise askew or further off.
function placesBeside(point, width) {
  const angle = Math.atan2(point.normal[1], point.normal[0]);
  return LABEL.reaches.flatMap((reach) =>
    LABEL.turns.flatMap((turn) =>
      [-1, 1].map((side) => ({
        ...point,
        normal: [Math.cos(angle + turn), Math.sin(angle + turn)],
        distance: side * (reach + width / 2),
      })),
    ),
  );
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
  const write = lettererOf(context, boxesAt(sampled.flat(), width / 2 + 2), isInView);
  Object.assign(context, { textAlign: "center", textBaseline: "middle" });

  Object.assign(context, { font: "11px Arial, sans-serif", fillStyle: MAP.postInk });
  const stepFor = (px) => POST_STEPS.find((step) => step * camera.scale >= px);
  const [drawn, named, length] = [stepFor(LABEL.postsApart), stepFor(LABEL.postNamesApart), width / 2 + 7];
  for (const { metres, east, north, normal } of style.posts) {
    const [x, y] = toScreen(camera, east, north);
    if (metres % drawn !== 0 || !isInView({ x, y })) continue;
    const places = [length + 3, -length - 3].map((distance) => ({ x, y, normal, distance }));
    const place = (metres % named === 0 && write(style.postName(metres), places)) || places[0];
    const side = Math.sign(place.distance);
    strokeLines(context, [alongNormal(place, (side * width) / 2, side * length)], 2, MAP.postInk);
  }

  Object.assign(context, { font: "12px Arial, sans-serif", fillStyle: MAP.ink });
  for (const [index, samples] of sampled.entries()) {
    // Off the middle, where the eye reads the line's own colour.
    const point = samples[Math.floor(0.4 * samples.length)];
    const place = point && write(style.labelOf(sections[index][0].row), placesBeside(point, width));
    if (!place) continue;
    strokeLines(context, [alongNormal(place, 0, place.distance)], 1, MAP.ink);
    strokeLines(context, [{ ...alongNormal(place, 0), isDot: true }], 4, MAP.ink);
  }
}
