// The national base map of html/base_map.py. Nothing is fetched until `cover` is given a camera.

// The tiles under a camera, from the level whose pixels are nearest in size to those of the screen.
function tilesUnder(camera, { address, west, north, metresPerPixel, pixels, finestLevel }) {
  const level = Math.min(finestLevel, Math.max(0, Math.round(Math.log2(metresPerPixel * camera.scale))));
  const side = (pixels * metresPerPixel) / 2 ** level;
  const [[left, top], [right, bottom]] = [toGrid(camera, 0, 0), toGrid(camera, camera.width, camera.height)];
  const indices = (from, to) =>
    multiples(1, Math.floor(from / side), Math.floor(to / side)).filter((at) => at >= 0 && at < 2 ** level);
  return indices(north - top, north - bottom).flatMap((row) =>
    indices(left - west, right - west).map((column) => ({
      src: formatted(address, { level, column, row }),
      corner: [west + column * side, north - row * side],
      side,
    })),
  );
}

// `onFetched` hears whether each tile came.
function baseMap(onFetched) {
  const layer = html("div", { class: "base-map", "aria-hidden": "true" });
  let tiles = new Map();

  function imageOf(src) {
    const error = ({ target }) => {
      target.remove();
      tiles.delete(src);
      onFetched(false);
    };
    return html("img", { alt: "", referrerpolicy: "no-referrer", load: () => onFetched(true), error, src });
  }

  // Without a camera, the map is taken away.
  function cover(camera) {
    const wanted = camera ? tilesUnder(camera, data.lines.baseMap) : [];
    tiles = new Map(wanted.map((t) => [t.src, tiles.get(t.src) ?? { ...t, image: imageOf(t.src) }]));
    replace(
      layer,
      [...tiles.values()].map(({ image }) => image),
    );
  }

  // In shares of the pane, so that paper can scale the whole. A little overlap hides the seams.
  function place(camera) {
    const share = (px, whole) => `${(100 * px) / whole}%`;
    for (const { image, corner, side } of tiles.values()) {
      const [[x, y], size] = [toScreen(camera, ...corner), side * camera.scale + 0.5];
      Object.assign(image.style, {
        left: share(x, camera.width),
        top: share(y, camera.height),
        width: share(size, camera.width),
        height: share(size, camera.height),
      });
    }
  }

  return { layer, cover, place };
}
