// Problems and provisos, each with a link to its cell, and the sheet around that cell.

function cellLink({ file = "", sheet, cell, line }) {
  if (Number(line)) return say("line", { file, line });
  const name = file.split("/").at(-1);
  const inFile = cell ? `${sheet}!${cell}` : sheet;
  // The one sheet of a CSV or GIS file is named after the file.
  const text = state.options.isProject
    ? `${name}, ${name.startsWith(`${sheet}.`) && cell ? cell : inFile}`
    : inFile;
  return sheet && link({ screen: "cell", file, sheet, cell }, text, { class: "cell-link" });
}

function remarkTable(remarks) {
  const row = ({ kind, section_id: section, label, text, place }) =>
    html(
      "tr",
      {},
      cells(
        html("span", { class: `kind ${kind}` }, say(kind)),
        section && link({ section }, section),
        [cellLink(place), html("small", {}, place.header)],
        [kind === "proviso" && html("b", {}, `${label}: `), text],
      ),
    );
  const headings = [say("kind"), page.parts.data.words.subject, say("cell"), say("cause")];
  return table(headings, remarks.map(row), { class: "remarks" });
}

async function remarksScreen({ kind = "", start = 0 }) {
  const { total, pageSize, remarks } = await get("remarks", { kind, start });
  const [first, { isProject }] = [Number(start), state.options];
  const to = (place, text, attributes) => link({ screen: "remarks", ...place }, text, attributes);
  const filter = (key, text, count) =>
    to({ kind: key }, `${say(text)} (${count})`, { "aria-current": key === kind && "page" });
  const { problem, proviso } = page.counts;
  return [
    heading(say("remarks"), [say("remarksHelp"), " ", say(isProject ? "confirmHelp" : "confirmInCell")]),
    isProject && (await provisosPart()),
    html(
      "nav",
      { class: "kinds" },
      filter("", "all", problem + proviso),
      filter("problem", "problems", problem),
      filter("proviso", "provisos", proviso),
    ),
    remarks.length ? remarkTable(remarks) : html("p", { class: "help" }, say("noRemarks")),
    total > pageSize &&
      html(
        "div",
        { class: "pager" },
        first > 0 && to({ kind, start: Math.max(0, first - pageSize) }, say("previous")),
        say("range", { first: first + 1, last: first + remarks.length, total }),
        first + pageSize < total && to({ kind, start: first + pageSize }, say("next")),
      ),
  ];
}

async function cellScreen({ file = "", sheet, cell = "" }) {
  const [grid, { remarks }] = await Promise.all([
    get("sheet", { file, sheet, cell }),
    get("remarks", { file, sheet, cell }),
  ]);
  const row = ({ number, isHeader, cells }) =>
    html(
      "tr",
      { class: isHeader && "headers" },
      html("th", { scope: "row" }, String(number)),
      cells.map((text, index) =>
        html("td", { "aria-current": grid.letters[index] + number === cell && "location" }, text),
      ),
    );
  const shown = table(["", ...grid.letters], grid.rows.map(row), { class: "grid" });
  shown.tabIndex = 0;
  requestAnimationFrame(() =>
    shown.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" }),
  );

  const reference = `'${sheet.replaceAll("'", "''")}'!${cell || "A1"}`;
  const copy = async ({ target }) => {
    await navigator.clipboard.writeText(reference);
    replace(target, say("copied"));
  };
  return [
    heading(say(cell ? "cellTitle" : "sheetTitle", { sheet, cell })),
    line(
      button(say("back"), () => history.back()),
      html("span", {}, say("goTo"), " ", html("code", {}, reference)),
      button(say("copy"), copy),
      state.options.isProject && grid.isSpreadsheet && button(say("edit"), act("edit", { path: file })),
    ),
    shown,
    remarks.length && remarkTable(remarks),
  ];
}

// The report's own section view marks its problems and provisos; here they get their links.
async function linkCells(view, section) {
  for (const problem of view.querySelectorAll("[data-sheet]"))
    problem.after(" ", cellLink(problem.dataset) || "");
  if (state.options.isProject) return offerConfirming(view, section);
  const provisos = [...view.querySelectorAll("[data-proviso]")];
  if (!provisos.length) return;
  const { remarks } = await get("remarks", { section, kind: "proviso" });
  for (const proviso of provisos) {
    const place = remarks.find(({ name }) => name === proviso.dataset.proviso)?.place;
    if (place) proviso.after(" ", cellLink(place));
  }
}
