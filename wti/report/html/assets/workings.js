// The formulas behind a step with this section's values, from the data of html/workings.py.

const PARAMETERS_UNFOLDED = 6;
const names = new Map(Object.entries(data.names));

function valueText(name, row) {
  const entry = names.get(name);
  const value = entry && (entry.parameter ?? cell(entry.value, row));
  return value ? (entry.prefix ?? "") + value + (entry.unit ?? "") : null;
}

function labelOf(name) {
  const { label, symbol } = names.get(name);
  return symbol ? `${label} ${symbol}` : label;
}

function isGiven(name, row) {
  const given = names.get(name)?.given;
  return given !== undefined && Boolean(cell(given, row));
}

function valueList(heading, listed, row) {
  const pairs = listed
    .filter((name) => valueText(name, row))
    .map((name) => `${labelOf(name)} = ${valueText(name, row)}`);
  return pairs.length && html("dd", {}, html("i", {}, `${heading}: `), pairs.join("; "));
}

// A model may have dozens. Those are folded away, and paper leaves them to the overview's table.
function parameterList(listed, row) {
  const list = valueList(words.parameters, listed, row);
  if (listed.length <= PARAMETERS_UNFOLDED) return list;
  const summary = html("summary", {}, `${listed.length} ${words.parameters}`);
  return html("dd", {}, html("details", {}, summary, [...list.childNodes].slice(1)));
}

function statement(name, row) {
  return [`${labelOf(name)} = `, html("b", {}, valueText(name, row))];
}

function seriesTable(headings, cells) {
  const line = (text) =>
    html(
      "tr",
      {},
      text.split("\t").map((value) => html("td", {}, value)),
    );
  return table(headings, cells.split("\n").map(line), { class: "series" });
}

function calculation(name, row) {
  const { clause, listsParameters, ...entry } = names.get(name);
  if (isGiven(name, row)) return html("dt", {}, statement(name, row), `: ${words.supplied}`);
  const [formula, reads] = [cell(entry.formula, row), cell(entry.reads, row)];
  if (!clause) return html("dt", {}, statement(name, row), `: ${words.blank} ${formula}`);

  const isParameter = (read) => Boolean(names.get(read)?.parameter) && !names.get(read).isCell;
  const isCopy = !listsParameters && reads.length === 1 && valueText(reads[0], row) === valueText(name, row);
  const inputs = isCopy ? [] : reads.filter((read) => !isParameter(read));
  const cells = entry.table && cell(entry.table.cells, row);
  const outputs = [...names.keys()]
    .filter((other) => other !== name && names.get(other).outputOf === (entry.outputOf ?? name))
    .filter((other) => !isGiven(other, row) && !(cells && entry.table.names.includes(other)));
  return [
    html("dt", {}, statement(name, row), " ", html("span", { class: "quiet" }, `(${clause})`)),
    html("dd", { class: "formula" }, `= ${formula}`),
    valueList(words.inputs, inputs, row),
    listsParameters && parameterList(reads.filter(isParameter), row),
    valueList(words.outputs, outputs, row),
    cells && html("dd", {}, seriesTable(entry.table.headings, cells)),
  ];
}

// Each calculation behind `reads`, once on the page: `told` maps a name to the place where it stands, and a
// later track that reads it refers to that. All outputs of a call are told together.
function calculations(reads, row, told, place = {}) {
  const tell = (read, isAsked) => {
    const [entry, given] = [names.get(read), isGiven(read, row)];
    if (entry?.parts && !given) return (cell(entry.parts, row) ?? []).map((part) => tell(part, isAsked));
    if (!valueText(read, row) || !(given ? entry.clause : entry.reads)) return [];
    const key = given ? `${read} supplied` : (entry.outputOf ?? read);
    if (told.has(key))
      return isAsked && told.get(key).track !== place.track && reference(read, row, told.get(key));
    told.set(key, place);
    if (given) return calculation(read, row);
    const name = valueText(key, row) && !isGiven(key, row) ? key : read;
    const { isSilent, reads, grounds } = names.get(name);
    const inputs = [...cell(reads, row), ...cell(grounds, row)];
    return [!isSilent && calculation(name, row), inputs.map((input) => tell(input, false))];
  };
  return reads.map((read) => tell(read, true));
}

function reference(name, row, place) {
  return html("dt", {}, statement(name, row), `: ${say("toldAt", place)}`);
}

function workings(track, step, row, told) {
  const place = { track: track.name, step: step.name };
  const list = html("dl", {}, calculations(cell(step.reads, row), row, told, place));
  const attributes = { class: "workings on-screen", "data-fold": `${track.key} ${step.name}` };
  return list.firstChild && html("details", attributes, html("summary", {}, words.workings), list);
}
