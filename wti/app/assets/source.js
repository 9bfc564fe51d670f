// One source of a project: its rows, its join and its columns. The page holds the entry until it is saved.

// For each join, what the entry holds for it at first.
const JOINS = {
  match: ({ headers, sectionHeaders }) => ({ match: { [sectionHeaders[0]]: headers[0] } }),
  along: ({ headers }) => ({ along: [headers[0], headers[1] ?? headers[0]] }),
  at: ({ headers }) => ({ at: headers[0], reach: "" }),
  near: () => ({ near: "" }),
};
const JOIN_KEYS = [...Object.keys(JOINS), "reach", "against", "coordinates", "latest"];

// `change` takes keys of the entry with their new values; null removes one.
function joinControls(draft, change) {
  const { entry, headers, sectionHeaders, guesses } = draft;
  const kind = Object.keys(JOINS).find((key) => key in entry) ?? "";

  function listOf(text, names, chosen, changeOf, blank) {
    const choices = [...new Set([...names, chosen])].filter(Boolean).map((name) => [name, name]);
    const attributes = { name: text, change: ({ target }) => change(changeOf(target.value)) };
    return labelled(say(text), select(blank ? [["", say(blank)], ...choices] : choices, chosen, attributes));
  }
  function pair(key, texts, names, blank) {
    const now = entry[key] ?? [];
    const changeOf = (index) => (value) => ({
      [key]: value ? [0, 1].map((i) => (i === index ? value : (now[i] ?? value))) : null,
    });
    return texts.map(
      (text, index) => (!index || entry[key]) && listOf(text, names, now[index], changeOf(index), blank),
    );
  }
  function metres(key) {
    const typed = ({ target }) => change({ [key]: target.value });
    return labelled(
      say(key),
      html("input", { type: "number", min: 0, step: "any", name: key, value: entry[key], change: typed }),
    );
  }
  function keys() {
    const pairs = Object.entries(entry.match);
    const changed = (index, one) => ({
      match: Object.fromEntries(pairs.map((other, i) => (i === index ? one : other))),
    });
    return pairs.map(([ours, theirs], index) => [
      listOf("theirKey", headers, theirs, (value) => changed(index, [ours, value])),
      listOf("ourKey", sectionHeaders, ours, (value) => changed(index, [value, theirs])),
    ]);
  }
  const against = () => pair("against", ["againstFrom", "againstTo"], sectionHeaders, "inMetres");
  const own = {
    match: keys,
    along: () => [pair("along", ["from", "to"], headers), against()],
    at: () => [listOf("atHeader", headers, entry.at, (at) => ({ at })), metres("reach"), against()],
    near: () => [metres("near"), metres("reach"), pair("coordinates", ["x", "y"], headers, "ownGeometry")],
  };

  function chooseKind({ target: { value } }) {
    const cleared = Object.fromEntries(JOIN_KEYS.map((key) => [key, null]));
    return change({ ...cleared, ...(guesses.find((guess) => value in guess) ?? JOINS[value](draft)) });
  }
  const kinds = [...(kind ? [] : [["", ""]]), ...Object.keys(JOINS).map((key) => [key, say(`by.${key}`)])];
  return [
    labelled(say("rowHolds"), select(kinds, kind, { name: "join", change: chooseKind })),
    own[kind]?.(),
    kind && listOf("latest", headers, entry.latest, (value) => ({ latest: value || null }), "allCount"),
  ];
}

// The sheet, and which of its rows count.
function rowControls({ entry, sheetNames, sheet, filters }, change) {
  const on = (name, changeOf) => ({ name, change: ({ target }) => change(changeOf(target.value)) });
  const filter = (header, value) => [JSON.stringify({ [header]: value }), `${header} = ${value}`];
  const chosen = entry.where ? JSON.stringify(entry.where) : "";
  const groups = filters.map(([header, values]) => [header, values.map((value) => filter(header, value))]);
  const isListed = !chosen || groups.some(([, choices]) => choices.some(([value]) => value === chosen));
  const own = isListed
    ? []
    : [
        [
          chosen,
          Object.entries(entry.where)
            .map((pair) => pair.join(" = "))
            .join("; "),
        ],
      ];
  const sheets = sheetNames.map((name) => [name, name]);
  return [
    sheets.length > 1 &&
      labelled(
        say("sheet"),
        select(
          sheets,
          sheet.name,
          on("sheet", (name) => ({ sheet: name, where: null })),
        ),
      ),
    labelled(
      say("whichRows"),
      select(
        [["", say("allRows")], ...own, ...groups],
        chosen,
        on("where", (value) => ({ where: value ? JSON.parse(value) : null })),
      ),
    ),
  ];
}

async function sourceScreen(place) {
  const element = html("div", { class: "matching" });
  const { version, position, ...first } = await get("source", place);
  const reach = html("div", { class: "reach-now", role: "status" });
  let [draft, reachAskedFor] = [first, null];

  const editor = choiceEditor(element, draw, async ({ changes = {}, ...choice }) => {
    const entry = Object.fromEntries(
      Object.entries({ ...draft.entry, ...changes }).filter(([, value]) => value !== null),
    );
    draft = await post("source", { position, entry, choice: choice.action ? choice : null });
  });
  const change = (changes) => editor.choose({ changes });

  async function showReach() {
    const { entry } = draft;
    const about = JSON.stringify(["sheet", "where", ...JOIN_KEYS].map((key) => entry[key]));
    if (about === reachAskedFor) return;
    reachAskedFor = about;
    reach.ariaBusy = "true";
    if (!reach.firstChild) replace(reach, loadingText());
    const answer = await post("source/reach", { position, entry });
    if (about !== reachAskedFor) return;
    reach.ariaBusy = "false";
    replace(reach, reachPart(answer));
  }

  async function save() {
    await editor.settled();
    await post("source/save", { version, position, entry: draft.entry });
    await showSources();
  }

  function draw() {
    const { sheet, targets, keep, entry } = draft;
    const columns = { ...editor, targets, keep };
    redraw(
      element,
      heading(say("sourceTitle", { name: entry.file }), !sheet && say("databaseHelp")),
      sheet && html("div", { class: "line" }, rowControls(draft, change), joinControls(draft, change)),
      reach,
      sheet && [
        html(
          "div",
          { class: "line" },
          html("span", { class: "quiet" }, say("matchHelp")),
          acceptSureButton(sheet, editor),
        ),
        columnTable(sheet, columns),
        constantsPart(sheet.constants, columns, "constants"),
      ],
      html(
        "div",
        { class: "line foot" },
        html("span", { role: "status" }, sheet && pendingText([sheet])),
        html(
          "span",
          { class: "last" },
          html("a", { href: address({ screen: "sources" }) }, say("cancel")),
          button(say("saveSource"), save, { class: "primary", name: "save" }),
        ),
      ),
    );
    showReach();
  }

  draw();
  return element;
}
