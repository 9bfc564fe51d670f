// One source of a project: its rows, its join and its columns. The page holds the entry until it is saved.

// For each join, what the entry holds for it at first.
const JOINS = {
  match: ({ headers, sectionHeaders }) => ({ match: { [sectionHeaders[0]]: headers[0] } }),
  along: ({ headers }) => ({ along: [headers[0], headers[1] ?? headers[0]] }),
  at: ({ headers }) => ({ at: headers[0], reach: "" }),
  near: () => ({ near: "" }),
};
const JOIN_KEYS = [...Object.keys(JOINS), "reach", "against", "coordinates", "latest"];

const NO_JOIN = Object.fromEntries(JOIN_KEYS.map((key) => [key, null]));
const NO_COLUMNS = { columns: null, values: null, constants: null };

function guessedJoins({ guesses }, sheet) {
  return guesses.filter((guess) => !sheet || guess.sheet === sheet).map(({ join }) => join);
}

// `change` takes keys of the entry with their new values; null removes one.
function joinControls(draft, change) {
  const { entry, headers, sectionHeaders } = draft;
  const kind = Object.keys(JOINS).find((key) => key in entry) ?? "";

  function listOf(name, headers, chosen, changeOf, blank) {
    const choices = [...(blank ? [["", say(blank)]] : []), ...named(headers, chosen)];
    return listField(name, choices, chosen, (value) => change(changeOf(value)));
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
    const isOptional = key === "reach" && kind === "near";
    const typed = ({ target }) => change({ [key]: target.value || (isOptional ? null : "") });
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
    return change({
      ...NO_JOIN,
      ...(guessedJoins(draft, entry.sheet).find((join) => value in join) ?? JOINS[value](draft)),
    });
  }
  const kinds = [...(kind ? [] : [["", ""]]), ...Object.keys(JOINS).map((key) => [key, say(`by.${key}`)])];
  return [
    labelled(say("rowHolds"), select(kinds, kind, { name: "join", change: chooseKind })),
    own[kind]?.(),
    kind && listOf("latest", headers, entry.latest, (value) => ({ latest: value || null }), "allCount"),
  ];
}

// The sheet, what it holds, and which of its rows count.
function rowControls(draft, change) {
  const { entry, sheetNames, sheet, filters, roles } = draft;
  const filter = (where) => [
    JSON.stringify(where),
    Object.entries(where)
      .map((pair) => pair.join(" = "))
      .join("; "),
  ];
  const groups = filters.map(([header, values]) => [
    header,
    values.map((value) => filter({ [header]: value })),
  ]);
  const own = entry.where ? [filter(entry.where)] : [];
  const chooseSheet = (name) =>
    change({ ...NO_JOIN, ...NO_COLUMNS, where: null, sheet: name, ...guessedJoins(draft, name)[0] });
  const chooseRole = (role) => change({ ...NO_COLUMNS, table: role || null });
  const chooseRows = (text) => change({ where: text ? JSON.parse(text) : null });
  return [
    sheetNames.length > 1 && listField("sheet", named(sheetNames), sheet.name, chooseSheet),
    listField("sheetHolds", Object.entries(roles), sheet.role in roles ? sheet.role : "", chooseRole),
    listField("whichRows", [["", say("allRows")], ...own, ...groups], own[0]?.[0], chooseRows),
  ];
}

// Two sources that give one input contradict each other wherever they differ.
function leaveOutButton(sheet, editor) {
  const doubled = sheet.columns.flatMap((column, index) =>
    otherGiver(column, editor) && !column.isPending ? [index] : [],
  );
  const leaveOut = () =>
    Promise.all(doubled.map((column) => editor.choose({ action: "column", column, names: [] })));
  return doubled.length && button(say("leaveOut", { count: doubled.length }), leaveOut, { class: "warns" });
}

async function sourceScreen(place) {
  const element = html("div", { class: "matching" });
  const { version, position, ...first } = await get("source", place);
  const reach = html("div", { class: "reach-now", role: "status" });
  let [draft, reachAskedFor, givers] = [first, null, {}];

  const editor = choiceEditor(element, draw, async ({ changes = {}, ...choice }) => {
    const entry = Object.fromEntries(
      Object.entries({ ...draft.entry, ...changes }).filter(([, value]) => value !== null),
    );
    draft = {
      ...draft,
      ...(await post("source", { position, entry, choice: choice.action ? choice : null })),
    };
  });
  const change = (changes) => editor.choose({ changes });

  async function showReach() {
    const { entry } = draft;
    const about = JSON.stringify(["sheet", "where", "table", ...JOIN_KEYS].map((key) => entry[key]));
    if (about === reachAskedFor) return;
    reachAskedFor = about;
    reach.ariaBusy = "true";
    if (!reach.firstChild) replace(reach, loadingText());
    const isJoined = !draft.sheet || Object.keys(JOINS).some((key) => key in entry);
    const isWhole = isJoined && ![entry.near, entry.at && entry.reach].includes("");
    const answer = isWhole ? await post("source/reach", { position, entry }) : { fault: say("joinFirst") };
    if (about !== reachAskedFor) return;
    reach.ariaBusy = "false";
    replace(reach, reachPart(answer));
    givers = entry.table ? {} : answer.givers;
    draw();
  }

  async function save() {
    await editor.settled();
    await post("source/save", { version, position, entry: draft.entry });
    await showSources();
  }

  function draw() {
    const { sheet, targets, keep, entry, joinHeaders } = draft;
    const columns = { ...editor, targets, keep, givers, joinHeaders };
    redraw(
      element,
      heading(say("sourceTitle", { name: entry.file }), !sheet && say("databaseHelp")),
      sheet && [rowControls, joinControls].map((controls) => line(controls(draft, change))),
      reach,
      sheet && [
        line(
          html("span", { class: "quiet" }, say("matchHelp")),
          html("span", { class: "last" }, leaveOutButton(sheet, columns), acceptSureButton(sheet, editor)),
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
          link({ screen: "sources" }, say("cancel")),
          button(say("saveSource"), save, { class: "primary", name: "save" }),
        ),
      ),
    );
    showReach();
  }

  draw();
  return element;
}
