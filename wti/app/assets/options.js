// The options of the run: the pack, strictness, the map, the lines and the parameters.

async function optionsScreen() {
  const { options, result } = state;
  const ask = () => get("options");
  const [packs, choices] = await Promise.all([get("packs"), ask()]);
  const chosen = structuredClone(choices.chosen);
  if (!packs.some(({ name }) => name === chosen.rules))
    packs.push({ name: chosen.rules, title: chosen.rules });
  const parameters = html("div");
  const find = html("input", { type: "search", name: "find", input: showMatching });

  function parameterRow({ name, label, value, unit, source, provisional }) {
    const attributes = {
      name,
      "aria-label": label,
      input({ target }) {
        if (target.value.trim()) chosen.parameters[name] = target.value.trim();
        else delete chosen.parameters[name];
      },
    };
    const isSwitch = typeof value === "boolean";
    const own = chosen.parameters[name] ?? "";
    const words = [
      ["", ""],
      ["true", say("true")],
      ["false", say("false")],
    ];
    return html(
      "tr",
      { "data-name": name },
      html("th", { scope: "row" }, label),
      cells(
        [
          isSwitch ? say(String(value)) : `${value} ${unit}`,
          provisional && html("small", {}, say("provisional")),
        ],
        isSwitch
          ? select(words, own, attributes)
          : html("input", { ...attributes, value: own, autocomplete: "off" }),
      ),
      html("td", { class: "quiet" }, source),
    );
  }

  // Those that were changed come first.
  function drawParameters(listed) {
    const isOwn = ({ name }) => name in chosen.parameters;
    const rows = [...listed.filter(isOwn), ...listed.filter((one) => !isOwn(one))].map(parameterRow);
    const headings = ["parameter", "packValue", "yourValue", "source"].map((key) => say(key));
    replace(parameters, table(headings, rows, { class: "parameters" }));
    showMatching();
  }

  function showMatching() {
    for (const row of parameters.querySelectorAll("tbody tr"))
      row.hidden = !matches(`${row.textContent} ${row.dataset.name}`, find.value.trim());
  }

  // The new pack keeps those of the changed parameters that it has too.
  async function choosePack({ target }) {
    chosen.rules = target.value;
    const isFirst = chosen.rules === choices.chosen.rules;
    const listed = isFirst ? choices.parameters : await get("parameters", { rules: chosen.rules });
    for (const name of Object.keys(chosen.parameters))
      if (!listed.some((one) => one.name === name)) delete chosen.parameters[name];
    drawParameters(listed);
  }

  function fileSelect(key, text, names) {
    const choices = [["", say(key === "geometry" ? "ownLines" : "none")], ...named(names, chosen[key])];
    const change = ({ target }) => (chosen[key] = target.value || null);
    return labelled(say(text), select(choices, chosen[key], { name: key, change }));
  }

  // A project can also seek the files that its cells name, in its own folder and in each that was allowed.
  function foldersPart(granted) {
    const searchBox = (name) => {
      const change = ({ target }) => {
        chosen.folders = chosen.folders.filter((other) => other !== name);
        if (target.checked) chosen.folders.push(name);
      };
      return tickBox(
        { name: `search-${name}`, checked: chosen.folders.includes(name), change },
        say("searchHere"),
      );
    };
    const row = ({ path, name }) =>
      html(
        "tr",
        {},
        cells(
          path ?? (name === "." ? say("ownFolder") : name),
          options.isProject && searchBox(name),
          path && button(say("withdraw"), act("withdraw", { path }), { class: "link" }),
        ),
      );
    const own = options.isProject ? [...new Set([".", ...choices.chosen.folders])] : [];
    const others = own.filter((name) => !granted.some((one) => one.name === name)).map((name) => ({ name }));
    return [
      html("h3", {}, say("folders")),
      helpText(say("foldersHelp", { folder: options.folder }), " ", grantLink()),
      html("table", { class: "folders" }, html("tbody", {}, [...others, ...granted].map(row))),
    ];
  }

  const filesPart = ({ maps, geometries, granted }) => [
    line(
      packSelect(packs, chosen.rules, { change: choosePack }),
      !options.isProject && fileSelect("columns", "map", maps),
      fileSelect("geometry", "geometry", geometries),
    ),
    tickBox({ name: "strict", checked: chosen.strict, change: chooseStrict }, say("strict")),
    foldersPart(granted),
  ];

  async function apply() {
    await post("options", chosen);
    await showFreshResult();
  }

  drawParameters(choices.parameters);
  const chooseStrict = ({ target }) => (chosen.strict = target.checked);
  return form(
    apply,
    { class: "options" },
    heading(say("options"), say(options.isProject ? "optionsKept" : "optionsPassing", options)),
    keptCurrent(html("div"), choices, ask, filesPart),
    result &&
      html(
        "p",
        { class: "quiet command" },
        say("command", { folder: options.folder }),
        html("code", {}, result.command),
      ),
    html("h3", {}, say("parameters")),
    helpText(say("parametersHelp")),
    line(labelled(say("find"), find)),
    parameters,
    html("div", { class: "line foot" }, html("button", { class: "primary last" }, say("apply"))),
  );
}
