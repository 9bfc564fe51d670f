// The first screen: any folder with its files, the recent ones, the demo and the template.

let chosenPack = null;

// `to` gives the place that shows another folder.
function folderBar({ path, way, starts }, to) {
  const step = ({ path, name }) => link(to(path), name);
  const typed = html("input", { name: "path", "aria-label": say("typePath"), placeholder: say("typePath") });
  return [
    form(
      () => goTo(to(typed.value.trim() || path)),
      { class: "line places" },
      html("span", { class: "starts" }, starts.map(step)),
      typed,
      html("button", {}, say("go")),
    ),
    html(
      "p",
      { class: "path" },
      way.map((part, index) => [index > 0 && " › ", step(part)]),
    ),
  ];
}

function folderRows({ folders }, to) {
  return folders.map(({ path, name }) =>
    html("tr", {}, html("td", { colspan: 3 }, link(to(path), name, { class: "folder" }))),
  );
}

async function openScreen({ path = "." }) {
  const ask = () => get("folder", { path });
  const [folder, packs, recent] = await Promise.all([ask(), get("packs"), get("recent")]);
  chosenPack ??= packs[0].name;
  const to = (path) => ({ screen: "open", path });

  async function start(request, body) {
    await post(request, { rules: chosenPack, path: folder.path, ...body });
    await showFreshResult({ matchIfUnread: ["open", "recent"].includes(request) });
  }

  async function workHere() {
    await post("folder", { path: folder.path });
    await drawScreen({ takesFocus: true });
  }

  const fileRow = ({ path, name, time, isProject, hasMap }) =>
    html(
      "tr",
      {},
      cells(button(name, () => start("open", { path }), { class: "link file", name })),
      html("td", { class: "quiet" }, timeText(time, { dateStyle: "medium", timeStyle: "short" })),
      html("td", { class: "quiet" }, isProject ? say("project") : hasMap && say("hasMap")),
    );
  const contents = (now) => [
    table([say("name"), now.isOpen && say("saved"), ""], [now.files.map(fileRow), folderRows(now, to)], {
      class: "files",
    }),
    now.isOpen && !now.files.length && html("p", { class: "quiet" }, say("noFiles")),
    now.csvFiles > 1 &&
      html(
        "p",
        {},
        button(say("openFolder"), () => start("open"), { class: "link" }),
      ),
  ];
  const recentItem = ({ path, name, folder }) =>
    html(
      "li",
      {},
      button(name, () => start("recent", { path }), { class: "link" }),
      html("small", { title: folder }, folder),
    );
  const card = (title, ...content) => html("section", { class: "card" }, html("h3", {}, say(title)), content);
  const name = html("input", { name: "template", value: say("templateName"), required: "" });

  return html(
    "div",
    { class: "opening" },
    html(
      "section",
      {},
      heading(say("openTitle")),
      folderBar(folder, to),
      html(
        "div",
        { class: "line offer" },
        folder.isOpen
          ? link({ screen: "start", path: folder.path }, say("startProject"), { class: "primary" })
          : button(say("workHere"), workHere, { class: "primary" }),
        html("span", { class: "quiet" }, say(folder.isOpen ? "openHelp" : "workHereHelp")),
      ),
      keptCurrent(html("div"), folder, ask, contents),
    ),
    html(
      "div",
      {},
      recent.length && card("recent", html("ul", { class: "recent" }, recent.map(recentItem))),
      card(
        "demoTitle",
        html("p", {}, say("demoHelp")),
        button(say("demoTitle"), () => start("demo"), { class: "primary" }),
      ),
      folder.isOpen &&
        card(
          "templateTitle",
          html("p", {}, say("templateHelp")),
          form(
            () => start("template", { name: name.value }),
            { class: "line" },
            labelled(say("fileName"), name),
            html("button", {}, say("create")),
          ),
        ),
      packSelect(packs, chosenPack, { change: (event) => (chosenPack = event.target.value) }),
    ),
  );
}

// A project starts from the file that lists its sections.
async function startScreen({ path }) {
  const ask = () => get("tables", { path });
  async function start(sections) {
    await post("project/new", { rules: chosenPack ?? (await get("packs"))[0].name, path, sections });
    await refresh();
    goTo({ screen: "columns" });
  }
  return [heading(say("startTitle"), say("startHelp")), await fileChoice(ask, start)];
}

async function fileChoice(ask, choose) {
  const content = (names) =>
    searchList([["", names.map((name) => ({ value: name, label: name }))]], choose, choose);
  return keptCurrent(html("div"), await ask(), ask, content);
}

async function grantScreen({ path = state.options.folder, back }) {
  const folder = await get("folder", { path });
  const to = (path) => ({ screen: "grant", path, back });
  async function grant() {
    await post("grant", { path: folder.path });
    await refresh();
    location.hash = back ?? "#";
  }
  const asked = (path) => link(to(path), path);
  return [
    heading(say("grantTitle"), say("grantHelp")),
    state.outside.length && [
      html("p", {}, say("outsideList")),
      bullets(state.outside.slice(0, 5).map(asked)),
    ],
    folderBar(folder, to),
    html("div", { class: "line offer" }, button(say("grantThis"), grant, { class: "primary" })),
    folder.folders.length && table([say("name")], folderRows(folder, to), { class: "files" }),
  ];
}

function grantLink() {
  return link({ screen: "grant", back: location.hash }, say("grant"));
}

function makeProjectButton() {
  async function make() {
    await post("project/from-inventory");
    await showSources();
  }
  return button(say("makeProject"), make, { name: "make-project", title: say("makeProjectHelp") });
}
