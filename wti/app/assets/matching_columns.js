// One sheet in the matching screen: a row for each of its columns, and the values that hold for all its rows.
//
// An `editor` has the pack's columns for this sheet (`targets`), and the screen's `choose` and `onChoice`.

function columnTable(sheet, editor) {
  const headings = [
    "",
    ...["yourColumn", "yourValues", "means", "unit", "readAs", "counts"].map((key) => say(key)),
  ];
  const row = (column, index) =>
    html(
      "tr",
      { class: column.isPending ? "pending" : column.status },
      html("td", { class: "letters" }, column.letters),
      html("th", { scope: "row" }, column.header || html("span", { class: "quiet" }, say("noHeader"))),
      html(
        "td",
        { class: "examples" },
        column.examples.map((text) => html("span", {}, text)),
        !column.examples.length && say("empty"),
      ),
      editor.targets && column.header
        ? cells(
            ...[meaningCell, unitCell, readingCell, statusCell].map((part) => part(column, index, editor)),
          )
        : html("td", { colspan: 4 }),
    );
  return table(headings, sheet.columns.map(row), { class: "columns" });
}

function targetChoices(targets, likely = []) {
  const choice = (value) => ({ value, ...targets[value] });
  const others = Object.keys(targets)
    .filter((name) => name !== ID_COLUMN && !likely.includes(name))
    .map(choice)
    .sort((one, other) => one.label.localeCompare(other.label, lang));
  return [
    [say("likely"), likely.filter((name) => name in targets).map(choice)],
    [say("inputs"), others.filter(({ isQuantity }) => !isQuantity)],
    [say("quantities"), others.filter(({ isQuantity }) => isQuantity)],
  ];
}

// In a project: the other source that gives what this column gives.
function otherGiver({ header, names }, { givers = {}, joinHeaders = [] }) {
  return !joinHeaders.includes(header) && givers[names[0]];
}

function meaningCell(column, index, editor) {
  const { targets, choose, joinHeaders } = editor;
  const [name] = column.names;
  const likely = [...new Set([...column.rivals, ID_COLUMN])];
  const meaning = chooser(
    targets[name]?.label ?? say(joinHeaders?.includes(column.header) ? "usedToJoin" : "notUsed"),
    () => [["", [{ value: "", label: say("notUsed") }]], ...targetChoices(targets, likely)],
    (chosen) => choose({ action: "column", column: index, names: chosen ? [chosen] : [] }),
    {
      name: `meaning-${index}`,
      "aria-label": `${column.header}: ${say("means")}`,
      title: targets[name]?.help,
    },
  );

  // One column of sods or thicknesses often stands for both slopes.
  const twins = new Set([...column.names.slice(1), ...column.twins]);
  const twin = (other) => {
    const checked = column.names.includes(other);
    const names = checked ? column.names.filter((one) => one !== other) : [...column.names, other];
    const change = () => choose({ action: "column", column: index, names, value: column.unit });
    return tickBox(
      { name: `also-${index}-${other}`, checked, change },
      say("also", { name: targets[other].label }),
    );
  };
  const source = otherGiver(column, editor);
  return [meaning, [...twins].map(twin), source && html("small", {}, say("givenBy", { source }))];
}

function unitCell(column, index, { targets, onChoice }) {
  const target = targets[column.names[0]];
  if (!target) return null;
  if ((column.statedUnit && !column.unit) || !target.units.length) return column.statedUnit || target.unit;
  const others = new Set([...target.units, column.unit].filter(Boolean));
  const text = (unit) => (unit === "fraction" ? say("fraction") : unit);
  return select(
    [["", target.unit || say("plain")], ...[...others].map((unit) => [unit, text(unit)])],
    column.unit,
    {
      name: `unit-${index}`,
      "aria-label": `${column.header}: ${say("unit")}`,
      ...onChoice((value) => ({ action: "column", column: index, names: column.names, value })),
    },
  );
}

function readingCell(column, index, { targets, keep, onChoice }) {
  const translation = ({ theirs, status, ours, count }, position) => {
    const choices = new Map([
      [keep, say("untranslated")],
      ...Object.entries(targets[column.names[0]].words),
      ["", say("blank")],
    ]);
    if (ours && !choices.has(ours)) choices.set(ours, ours);
    const ourWord = select([...choices], status === "unused" ? keep : ours, {
      name: `word-${index}-${position}`,
      ...onChoice((value) => ({ action: "word", column: index, name: theirs, value: value || null })),
    });
    return html("label", { class: "word" }, html("span", {}, `${theirs} (${count}×) →`), ourWord);
  };
  const unreadable = html("b", {}, say("unreadable", { count: column.unreadable }));
  return [
    html(
      "div",
      { class: "examples" },
      column.read.map((text) => html("span", {}, text)),
    ),
    column.words.map(translation),
    column.unreadable && html("p", { class: "unreadable" }, unreadable, " ", column.cause),
  ];
}

function statusCell(column, index, { choose }) {
  if (!column.isPending) return column.names.length && html("span", { class: "counted" }, say(column.status));
  // It shares its name with the list, so that the keyboard stays in this row once the button has gone.
  const attributes = { name: `meaning-${index}`, "aria-label": `${say("accept")}: ${column.header}` };
  return [
    button(say("accept"), () => choose({ action: "accept", column: index }), attributes),
    html("small", {}, say(column.sure ? "guess" : "doubtful")),
  ];
}

// `typed` outlives the form, so that a late answer to an earlier choice wipes nothing.
function constantsPart(constants, { targets, choose, typed }, title) {
  const set = (name, value) => choose({ action: "constant", name, value });
  const item = ([name, value]) =>
    html(
      "li",
      {},
      `${targets[name]?.label ?? name}: `,
      html("b", {}, targets[name]?.words[value] ?? value),
      " ",
      button(say("remove"), () => set(name, ""), { class: "link", name: "constant" }),
    );
  const entering = (typed.line ??= line());
  function drawLine() {
    const { label = say("chooseOne"), words = {}, unit = "" } = targets[typed.name] ?? {};
    const input = ({ target }) => (typed.value = target.value);
    const attributes = { name: "constant-value", required: "", input };
    const control = Object.keys(words).length
      ? select(Object.entries(words), typed.value, attributes)
      : html("input", { ...attributes, value: typed.value });
    const take = (name) => {
      Object.assign(typed, { name, value: "" });
      drawLine();
      entering.querySelector("[name=constant-value]").focus();
    };
    replace(
      entering,
      chooser(label, () => targetChoices(targets), take, { name: "constant", "aria-label": say("column") }),
      typed.name && [
        labelled(unit ? `${say("value")} [${unit}]` : say("value"), control),
        html("button", { name: "constant" }, say("add")),
      ],
    );
  }
  drawLine();
  function add() {
    const { name, value } = typed;
    Object.assign(typed, { name: "", value: "" });
    return set(name, value).catch((refusal) => {
      Object.assign(typed, { name, value });
      throw refusal;
    });
  }
  return form(
    add,
    { class: "constants" },
    html("h3", {}, say(title)),
    helpText(say(`${title}Help`)),
    html("ul", {}, Object.entries(constants).map(item)),
    entering,
  );
}
