// What a section's page shows of a project: its stretches, and where each value was read.

// Where these stretches of one section lie, with neighbours joined; nothing if they are all that it has.
function whereText(rows) {
  const section = sectionOfRow[rows[0]];
  if (rows.length === section.rows.length) return "";
  if (!chainageOf(rows)) return `${words.stretch.toLowerCase()} ${rows.map(stretchNumber).join(", ")}`;
  const reaches = [];
  for (const [start, end] of rows.map((row) => chainageOf([row])).sort(([a], [b]) => a - b)) {
    if (start <= reaches.at(-1)?.[1]) reaches.at(-1)[1] = Math.max(reaches.at(-1)[1], end);
    else reaches.push([start, end]);
  }
  const texts = reaches.map((reach) => {
    const [start, end] = metresTexts(reach);
    return say("fromTo", { start, end });
  });
  return texts.join(` ${words.and} `);
}

function stretchLink(row) {
  return html("a", { href: stretchAddress(row) }, whereText([row]));
}

// `chosen` is the row that the page shows for every track, or null if each track shows the one that governs it.
function stretchesPart(section, chosen) {
  if (section.rows.length === 1) return null;
  const differs = (judged) => new Set(section.rows.map((row) => verdictOf(judged, row))).size > 1;
  const verdictCell = (judged, row) =>
    html(
      "td",
      { class: judged !== data && "of-track" },
      flaggedBadge(judged, [row], judged !== data && tracks.length > TRACKS_IN_WORDS, true),
      row === governing(judged, section) &&
        html("span", { class: differs(judged) ? "star" : "star quiet", title: words.governing }, "★"),
    );
  const line = (row) =>
    html(
      "tr",
      { "aria-current": row === chosen && "true" },
      html("th", { scope: "row" }, stretchLink(row)),
      [data, ...tracks].map((judged) => verdictCell(judged, row)),
    );
  const headings = [words.stretch, words.overall, ...tracks.map(({ name }) => name)];
  const back = html("a", { href: sectionAddress(section), class: "on-screen" }, words.wholeSection);
  return html(
    "section",
    { class: "stretches" },
    html("h3", {}, words.stretches),
    table(headings, section.rows.map(line), { class: "sections" }),
    html("p", { class: "quiet" }, words.stretchLegend, " ", chosen !== null && back),
  );
}

// A value that differs between the stretches has a line for each.
function sourcedInputs(section) {
  const lines = data.project.inputs.flatMap(({ label, value, place }) => {
    const entered = section.rows.filter((row) => cell(value, row));
    const alike = groupedBy(entered, (row) => `${cell(value, row)}\n${cell(place, row)}`);
    return [...alike.values()].map((rows, index) =>
      html(
        "tr",
        {},
        html("th", { scope: "row" }, html("span", { class: index > 0 && "unseen" }, label)),
        [cell(value, rows[0]), whereText(rows)].map((text) => html("td", {}, text)),
        html("td", { class: "quiet" }, cell(place, rows[0])),
      ),
    );
  });
  const headings = ["", words.value, words.holds, words.readFrom];
  return html("section", {}, html("h3", {}, words.entered), table(headings, lines, { class: "inputs" }));
}

// Why the assessor confirmed a proviso here, if the project says so.
function confirmationText(name, row) {
  const applies = (entry) => entry.name === name && entry.ids.includes(data.ids[row]);
  return data.project?.confirmations.find(applies)?.text;
}
