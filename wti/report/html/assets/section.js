// The page of one section.

// A group of remarks has a `kind`, a `heading`, and `items` that are texts or elements.
function remarkList(groups) {
  return groups.map(({ kind, heading, items }) =>
    html(
      "div",
      { class: `remark ${kind}` },
      html("b", {}, heading),
      items.length > 1 ? bullets(items) : html("p", {}, items),
    ),
  );
}

// The remarks of some stretches of one section. Each says where it holds, unless that is at all of them.
function remarkGroups(remarks, rows) {
  const held = rows.flatMap((row) => remarksOf(remarks, row).map((remark) => ({ ...remark, row })));
  const item = (alike) => {
    const [{ kind, name, text, row }] = alike;
    const own = [...new Set(alike.map((remark) => remark.row))];
    const where = own.length < rows.length && ` (${whereText(own)})`;
    const reason = kind === "confirmed" && confirmationText(name, row);
    return html("span", { "data-proviso": kind === "proviso" && name }, text, where, reason && `. ${reason}`);
  };
  const byKind = groupedBy(held, ({ kind }) => kind);
  return [...new Set(remarks.all.map(({ kind }) => kind))]
    .filter((kind) => byKind.has(kind))
    .map((kind) => ({
      kind,
      heading: words[`${kind}Heading`],
      items: [...groupedBy(byKind.get(kind), ({ text }) => text).values()].map(item),
    }));
}

// What would make a section pass, or its margin. Each line holds a heading and its items, with tabs between.
function adviceOf(track, section) {
  const lines = cell(track.advice, section.rows[0]).split("\n").filter(Boolean);
  return lines.map((line) => {
    const [heading, ...items] = line.split("\t");
    return { kind: "advice", heading, items };
  });
}

// What bears on a track's verdict at these rows: first what to do about it, then what it rests on.
function trackRemarks(track, rows) {
  return [...adviceOf(track, sectionOfRow[rows[0]]), ...remarkGroups(track.remarks, rows)];
}

function problemList(row) {
  const items = cell(data.problems, row).map(([text, file, sheet, at]) =>
    html("span", { "data-file": file, "data-sheet": sheet, "data-cell": at }, text),
  );
  return items.length && remarkList([{ kind: "warning", heading: words.problems, items }]);
}

function layerText(track, row) {
  const layer = track.layer && cell(track.layer, row);
  return layer ? `${words.layer} ${layer}` : "";
}

function needsAttention(track, rows) {
  return applies(track, rows) || Object.keys(FLAGS).some((kind) => hasRemark(track, rows, kind));
}

function trackSummary(section) {
  const { rows } = section;
  const line = (track) => {
    const row = governing(track, section);
    const click = () => {
      const part = document.getElementById(`track-${track.key}`);
      part.open = true;
      part.scrollIntoView();
      part.firstChild.focus({ preventScroll: true });
    };
    const path = stepsTaken(track, row).map(({ name }) => name);
    if (cell(track.entered, row)) path.push(words.tailorMade);
    const pressing = trackRemarks(track, rows).filter(
      ({ kind }) => ["advice", "missing"].includes(kind) || FLAGS[kind],
    );
    return html(
      "tr",
      {},
      html("th", { scope: "row" }, html("button", { class: "link", click }, track.title)),
      html("td", {}, flaggedBadge(track, rows, false, true)),
      html("td", {}, rows.length > 1 && html("p", {}, stretchLink(row)), path.join(" › ")),
      html(
        "td",
        {},
        pressing.map(({ heading, items }) =>
          html(
            "p",
            {},
            html("b", {}, `${heading}: `),
            items.map((item, index) => [index && "; ", item]),
          ),
        ),
      ),
    );
  };
  const applying = tracks.filter((track) => needsAttention(track, rows));
  const listed = tracks.length - applying.length > 1 ? applying : tracks;
  const headings = [
    words.track,
    words.verdict,
    rows.length > 1 ? words.governing : words.path,
    words.remarks,
  ];
  return listed.length && table(headings, listed.map(line), { class: "summary" });
}

function trailItem(name, question, clause, said, outcome, ...more) {
  return html(
    "li",
    {},
    html("b", { class: "step-name" }, name),
    html(
      "div",
      {},
      html("p", { class: "quiet" }, question, clause && ` (${clause})`),
      html("p", {}, said, " → ", html("b", {}, outcome)),
      more,
    ),
  );
}

function trail(track, row, told) {
  const items = stepsTaken(track, row).map((step) => {
    const [answer, why] = [cell(step.answer, row), cell(step.why, row)];
    const said = [html("b", {}, data.answers[answer]), why && `, ${words.because} ${why}`];
    const more = workings(track, step, row, told);
    return trailItem(step.name, step.ask, step.clause, said, step.outcomes[answer], more);
  });
  const entered = cell(track.entered, row);
  const last =
    entered &&
    trailItem(String(data.enteredLayer), words.enteredQuestion, null, entered, verdictOf(track, row).text);
  return html("ol", { class: "trail" }, items, last);
}

function isBackground({ kind }) {
  return kind === "assumption" || kind === "supplied";
}

function trackPart(track, row, told) {
  const layer = html(
    "span",
    { class: "quiet" },
    [layerText(track, row), whereText([row])].filter(Boolean).join(", "),
  );
  const figures = figuresOf(track.key, row);
  const remarks = trackRemarks(track, [row]);
  const [pressing, background] = [remarks.filter((r) => !isBackground(r)), remarks.filter(isBackground)];
  return html(
    "details",
    { class: "track", id: `track-${track.key}`, "data-fold": track.key, open: needsAttention(track, [row]) },
    html("summary", {}, html("h3", {}, track.title), flaggedBadge(track, [row]), layer),
    html(
      "div",
      { class: "beside" },
      litScheme(track, row),
      html("div", {}, trail(track, row, told), remarkList(pressing)),
    ),
    figures.length && html("div", { class: "figures" }, figures),
    html("div", { class: "background on-screen" }, remarkList(background)),
  );
}

function treeFigure(rows) {
  const branches = [...new Set(rows.flatMap((row) => cell(data.tree.branches, row)))];
  const said = branches.length
    ? remarkList([{ kind: "branches", heading: words.openBranches, items: branches }])
    : html("p", {}, words.noBranches);
  return html(
    "figure",
    { class: "figure tree" },
    html("figcaption", {}, titleAt(words.faultTree, rows)),
    litTree(rows),
    said,
  );
}

function pairsPart(title, pairs, kind = "values") {
  const items = pairs
    .filter(([, value]) => value)
    .map(([label, value]) => html("div", {}, html("dt", {}, label), html("dd", {}, value)));
  return items.length && html("section", {}, html("h3", {}, title), html("dl", { class: kind }, items));
}

function namedValues(listed, row) {
  return listed.filter((name) => names.has(name)).map((name) => [labelOf(name), valueText(name, row)]);
}

// A section has the highest probability and the worst class of its stretches, wherever those lie.
function keyFiguresPart(section, chosen) {
  const main = chosen ?? governing(data, section);
  const pairs = data.keyFigures.map((figure) => {
    const row = chosen ?? governing(figure, section);
    const [label, text] = [labelOf(figure.name), cell(figure.text, row)];
    return [text === cell(figure.text, main) ? label : titleAt(label, [row]), text];
  });
  return pairsPart(titleAt(words.keyFigures, [main]), pairs);
}

function requestedPart(row) {
  const answer = (name, label) => {
    if (!valueText(name, row)) return html("dl", {}, html("dt", {}, `${label} = ${words.unknown}`));
    const list = html("dl", {}, calculations([name], row, new Map()));
    // An entered value, a yes or no and a call's further output have no line of their own.
    const stated = html("dt", {}, statement(name, row));
    if (!list.textContent.startsWith(stated.textContent)) list.prepend(stated);
    return list;
  };
  const items = data.requested.map(({ name, label, remarks }) => [
    filled(answer(name, label), { class: "workings" }, []),
    remarkList(remarkGroups(remarks, [row])),
  ]);
  return items.length && html("section", {}, html("h3", {}, words.requested), items);
}

// On paper, what was assumed and supplied stands once for all tracks.
function printedBackground(rowFor) {
  const remarks = tracks.flatMap((track) => remarksOf(track.remarks, rowFor(track))).filter(isBackground);
  const groups = [...groupedBy(remarks, ({ kind }) => kind)].map(([kind, own]) => ({
    kind,
    heading: words[`${kind}Heading`],
    items: [...new Set(own.map(({ text }) => text))],
  }));
  return html("div", { class: "background on-paper" }, remarkList(groups));
}

// On paper the calculations follow the tracks, across the full width and each only once.
function printedWorkings(row, ownTracks) {
  const reads = ownTracks.flatMap((track) => stepsTaken(track, row)).flatMap((step) => cell(step.reads, row));
  const list = html("dl", { class: "workings" }, calculations(reads, row, new Map()));
  const heading = html("h3", {}, titleAt(words.workings, [row]));
  return list.firstChild && html("section", { class: "on-paper" }, heading, list);
}

function titleAt(title, rows) {
  return [title, whereText(rows)].filter(Boolean).join(", ");
}

// Previous and next follow the list as it was last filtered.
function sectionLinks(section) {
  const selected = matchingSections(memory.filters);
  const listed = selected.includes(section) ? selected : allSections;
  const position = listed.indexOf(section);
  const to = (other, rel, text) => other && html("a", { href: sectionAddress(other), rel }, text);
  return html(
    "div",
    { class: "pager on-screen" },
    partsOfRows(section.rows).length &&
      html("a", { href: address({ view: "map", at: section.id }) }, words.onMap),
    to(listed[position - 1], "prev", `‹ ${words.previous}`),
    html("span", { class: "quiet" }, say("found", { count: position + 1, total: listed.length })),
    to(listed[position + 1], "next", `${words.next} ›`),
  );
}

// Each track is shown for the stretch that governs it, unless the number of one `stretch` is given.
function sectionView(section, stretch, links) {
  const { id, rows } = section;
  const chosen = rows[stretch - 1] ?? null;
  const rowFor = (judged) => chosen ?? governing(judged, section);
  const [title, row] = [`${words.subject} ${id}`, rowFor(data)];
  const told = new Map(rows.map((own) => [own, new Map()]));
  const figures = [
    data.tree && treeFigure(chosen === null ? rows : [chosen]),
    ...figuresOf(null, row),
  ].filter(Boolean);
  const entered = [...names.keys()].filter((name) => isGiven(name, row));
  const applyingFirst = [...tracks].sort((a, b) => applies(b, rows) - applies(a, rows));
  const content = [
    html(
      "div",
      { class: "heading" },
      html("h2", { tabindex: -1 }, title),
      flaggedBadge(data, rows),
      html("span", { class: "quiet" }, placeText(rows)),
      links,
    ),
    problemList(row),
    trackSummary(section),
    stretchesPart(section, chosen),
    figures.length && html("div", { class: "figures" }, figures),
    keyFiguresPart(section, chosen),
    html("p", { class: "quiet path-legend" }, words.pathLegend),
    applyingFirst.map((track) => trackPart(track, rowFor(track), told.get(rowFor(track)))),
    printedBackground(rowFor),
    [...groupedBy(tracks, rowFor)].map(([own, ownTracks]) => printedWorkings(own, ownTracks)),
    requestedPart(row),
    data.project ? sourcedInputs(section) : pairsPart(words.entered, namedValues(entered, row)),
    pairsPart(
      titleAt(words.extras, [row]),
      data.extras.map(({ label, value }) => [label, cell(value, row)]),
      "extras",
    ),
  ];
  return { title, content };
}
