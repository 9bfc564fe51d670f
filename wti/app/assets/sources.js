// A project's sources, each with what it reaches along the dike.

const [STRIP_WIDTH, STRIP_HEIGHT] = [1000, 16];

// `parts` run from 0 to 1, with the sections laid end to end.
function reachStrip({ parts, borders, summary }) {
  const block = ({ from, to, isGap, text }) =>
    svg(
      "rect",
      {
        x: from * STRIP_WIDTH,
        width: Math.max(2, (to - from) * STRIP_WIDTH),
        height: STRIP_HEIGHT,
        class: isGap ? "unreached" : "reached",
      },
      svg("title", {}, text),
    );
  const lines = borders.map((at) => `M${at * STRIP_WIDTH} 0v${STRIP_HEIGHT}`).join("");
  return svg(
    "svg",
    {
      viewBox: `0 0 ${STRIP_WIDTH} ${STRIP_HEIGHT}`,
      preserveAspectRatio: "none",
      class: "reach",
      role: "img",
      "aria-label": summary,
    },
    parts.map(block),
    svg("path", { d: lines }),
  );
}

function reachPart(reach) {
  if (reach.fault) return html("p", { class: "unreadable" }, reach.fault);
  return [
    reachStrip(reach),
    html("small", {}, html("b", {}, reach.summary), " ", reach.shortcomings.join(" ")),
  ];
}

async function showSources() {
  await refresh();
  goTo({ screen: "sources" });
}

async function sourcesScreen() {
  const [list, guesses, constants] = [html("div"), html("ul", { class: "guesses" }), html("div")];
  const typed = { name: "", value: "" };
  let [listing, paths] = [await get("sources"), {}];

  async function change(request, body) {
    await post(request, body);
    await follow();
    drawConstants();
    await refresh();
  }

  // A new result leaves the constants alone, since the user may be typing one.
  async function follow() {
    listing = await get("sources");
    drawList();
  }

  function askToRemove(position, name) {
    const { version } = listing;
    const remove = () => change("sources/remove", { version, position }).then(close);
    const close = showDialog(
      say("removeSource", { name }),
      html("p", {}, say("removeSourceHelp")),
      line(button(say("remove"), remove, { class: "primary last" })),
    );
  }
  const removeButton = (position, name) =>
    button(say("remove"), () => askToRemove(position, name), {
      class: "link",
      "aria-label": say("removeSource", { name }),
    });

  // The first is the file of the sections, which has no position among the sources.
  const row = ({ position, name, join, gives, reach }) =>
    html(
      "tr",
      {},
      html(
        "th",
        { scope: "row" },
        link(
          position === null ? { screen: "columns" } : { screen: "source", position: String(position) },
          name,
        ),
        html("small", {}, join),
      ),
      cells(gives.join(", "), reach && reachPart(reach), position !== null && removeButton(position, name)),
    );

  function drawList() {
    const headings = [say("source"), say("gives"), [say("reaches"), reachLegend()], ""];
    redraw(list, table(headings, listing.sources.map(row), { class: "sources" }));
  }

  const choose = ({ name, value }) => change("constants", { name, value });
  function drawGuesses() {
    const guess = ([name, value]) =>
      !(name in listing.constants) &&
      html(
        "li",
        {},
        `${listing.targets[name].label} (${say("guess")}): `,
        html("b", {}, value),
        " ",
        button(say("accept"), () => choose({ name, value })),
      );
    replace(guesses, Object.entries(paths).map(guess));
  }

  function drawConstants() {
    drawGuesses();
    redraw(
      constants,
      constantsPart(listing.constants, { targets: listing.targets, choose, typed }, "projectConstants"),
    );
  }

  drawList();
  drawConstants();
  get("sources/paths").then((found) => {
    paths = found;
    drawGuesses();
  });
  return html(
    "div",
    { class: "matching", newresult: follow },
    html(
      "div",
      { class: "line top" },
      html("div", {}, heading(say("sourcesTitle", { name: state.options.name }), say("sourcesHelp"))),
      link({ screen: "add" }, say("addSource"), { class: "primary last" }),
    ),
    list,
    guesses,
    constants,
  );
}

function reachLegend() {
  return ["reached", "unreached"].map((kind) => html("span", { class: `reach-key ${kind}` }, say(kind)));
}

async function addScreen() {
  const choose = (file) => goTo({ screen: "source", file });
  return [
    heading(say("addSource"), [say("addHelp"), " ", grantLink()]),
    await fileChoice(() => get("sources/files"), choose),
  ];
}
