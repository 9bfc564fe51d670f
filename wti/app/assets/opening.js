// The first screen: the folder's inventories, the template and the demo.

let chosenPack = null;

async function openScreen({ path = "." }) {
  const [folder, packs] = await Promise.all([get("folder", { path }), get("packs")]);
  chosenPack ??= state.options?.rules ?? packs[0].name;

  async function start(request, body) {
    await post(request, { rules: chosenPack, ...body });
    await showFreshResult({ matchIfUnread: request === "open" });
  }

  const lastPart = (name) => name.split("/").at(-1);
  const folderRow = (to, text) =>
    html(
      "tr",
      {},
      html("td", { colspan: 3 }, html("a", { href: address({ screen: "open", path: to }) }, text)),
    );
  const fileRow = (file) =>
    html(
      "tr",
      {},
      html(
        "td",
        {},
        button(lastPart(file.path), () => start("open", { path: file.path }), { class: "link file" }),
      ),
      html("td", { class: "quiet" }, timeText(file.time, { dateStyle: "medium", timeStyle: "short" })),
      html("td", { class: "quiet" }, file.hasMap && say("hasMap")),
    );
  const isRoot = folder.path === ".";
  const rows = [
    !isRoot && folderRow(folder.path.split("/").slice(0, -1).join("/"), `↑ ${say("up")}`),
    folder.files.map(fileRow),
    folder.folders.map((name) => folderRow(name, `${lastPart(name)}/`)),
  ];
  const name = html("input", { name: "template", value: say("templateName"), required: "" });

  return html(
    "div",
    { class: "opening" },
    html(
      "section",
      {},
      heading(say("openTitle"), say("openHelp")),
      packSelect(packs, chosenPack, { change: (event) => (chosenPack = event.target.value) }),
      html("p", { class: "path" }, folder.root, !isRoot && ` › ${folder.path.replaceAll("/", " › ")}`),
      table([say("file"), say("saved"), ""], rows, { class: "files" }),
      !folder.files.length && html("p", { class: "quiet" }, say("noFiles")),
      folder.csvFiles > 1 &&
        html(
          "p",
          {},
          button(say("openFolder"), () => start("open", { path: folder.path }), { class: "link" }),
        ),
    ),
    html(
      "div",
      {},
      html(
        "section",
        { class: "card" },
        html("h3", {}, say("demoTitle")),
        html("p", {}, say("demoHelp")),
        button(say("demoTitle"), () => start("demo"), { class: "primary" }),
      ),
      form(
        () => start("template", { path: folder.path, name: name.value }),
        { class: "card" },
        html("h3", {}, say("templateTitle")),
        html("p", {}, say("templateHelp")),
        html("div", { class: "line" }, labelled(say("fileName"), name), html("button", {}, say("create"))),
      ),
    ),
  );
}
