// The list of sections. Its filters live in the address, so a selection can be linked to.

const PAGE_SIZE = 50;
const TRACKS_IN_WORDS = 4; // with more tracks a verdict is shown by its sign

const searchable = [...Object.values(data.names).filter((name) => name.isText), ...data.extras];
const searchTexts = [];

function simplified(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

function searchText({ id, rows, index }) {
  const texts = () => rows.flatMap((row) => searchable.map(({ value }) => cell(value, row)));
  return (searchTexts[index] ??= simplified([id, ...texts()].join("\n")));
}

// A remark is a kind, or "proviso:" and a name. A track alone selects the sections to which that track applies.
function matchingSections({ search = "", verdict, track, group, missing, remark }) {
  const terms = simplified(search).split(/\s+/).filter(Boolean);
  const judged = judgedBy(track);
  const needed = data.missing.find(({ name }) => name === missing);
  const waiting = missing && new Set(needed ? typedArray(needed.rows) : []);
  return allSections.filter((section) => {
    const { rows } = section;
    return (
      (verdict
        ? worstVerdict(judged, rows).key === verdict
        : judged === data || remark || applies(judged, rows)) &&
      (!remark || hasRemark(judged, rows, ...remark.split(":"))) &&
      (!group || groupOf(rows[0]) === group) &&
      (!waiting || rows.some((row) => waiting.has(row))) &&
      terms.every((term) => searchText(section).includes(term))
    );
  });
}

function remarkOptions() {
  const occurs = (kind) => tracks.some(({ remarks }) => remarks.all.some((remark) => remark.kind === kind));
  const provisos = data.missing.filter(({ isProviso }) => isProviso);
  return [
    ...Object.entries(FLAGS).filter(([kind]) => occurs(kind)),
    ...provisos.map(({ name, label }) => [`proviso:${name}`, `${words.provisoHeading}: ${label}`]),
  ];
}

function filterControls(filters, change) {
  const choice = (key, label, options) => {
    if (!options.length) return null;
    const attributes = { name: key, change: ({ target }) => change({ [key]: target.value }) };
    return html("label", {}, label, select([["", words.all], ...options], filters[key], attributes));
  };
  const input = () => change({ search: search.value });
  const search = html("input", { type: "search", name: "search", value: filters.search, input });
  const verdicts = data.readingOrder.map((code) => data.verdicts[code]);
  return html(
    "div",
    { class: "filters", role: "search" },
    html("label", {}, words.search, search),
    choice(
      "verdict",
      words.verdict,
      verdicts.map(({ key, text }) => [key, text]),
    ),
    choice(
      "track",
      words.track,
      tracks.map(({ key, title }) => [key, title]),
    ),
    choice("group", words.group, rollup?.groups.map(({ name }) => [name, name]) ?? []),
    choice("remark", words.remarks, remarkOptions()),
    choice(
      "missing",
      words.missingHeading,
      data.missing.map(({ name, label }) => [name, label]),
    ),
    html("a", { href: address({ view: "list" }), class: "on-screen" }, words.clear),
  );
}

function sectionTable(sections) {
  const places = [
    rollup?.groups.length && [words.group, (rows) => groupOf(rows[0])],
    allSections.some(({ rows }) => chainageOf(rows)) && [words.chainage, chainageText],
    allRows.length > allSections.length && [words.stretches, (rows) => String(rows.length)],
  ].filter(Boolean);
  const isBrief = tracks.length > TRACKS_IN_WORDS;
  const line = ({ id, rows }) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, html("a", { href: sectionAddress({ id }) }, id)),
      places.map(([, text]) => html("td", { class: "place" }, text(rows))),
      html("td", {}, flaggedBadge(data, rows, false, true)),
      tracks.map((track) => html("td", { class: "of-track" }, flaggedBadge(track, rows, isBrief, true))),
    );
  const headings = [words.subject, ...places.map(([heading]) => heading), words.overall];
  return table([...headings, ...tracks.map(({ name }) => name)], sections.map(line), { class: "sections" });
}

// `filters` is changed in place, so that a section's page can step through the same selection.
function listView(filters) {
  const results = html("div");
  const count = html("span", { class: "quiet", role: "status" });
  const position = html("span");
  const turn = (by) => () => {
    change({ page: Number(filters.page || 1) + by });
    count.scrollIntoView({ block: "nearest" });
  };
  const [previous, next] = [
    html("button", { click: turn(-1) }, words.previous),
    html("button", { click: turn(1) }, words.next),
  ];
  const pager = html("div", { class: "pager on-screen" }, previous, position, next);

  function draw(isWhole = false) {
    const found = matchingSections(filters);
    const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
    const page = Math.min(pages, Math.max(1, parseInt(filters.page) || 1));
    const shown = isWhole ? found : found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
    filters.page = page > 1 ? page : "";
    replace(results, found.length ? sectionTable(shown) : html("p", {}, words.nothingFound));
    replace(count, say("found", { count: found.length, total: allSections.length }));
    replace(position, say("page", { page, pages }));
    [previous.disabled, next.disabled, pager.hidden] = [page === 1, page === pages, pages === 1];
  }

  function change(changes) {
    Object.assign(filters, { page: "" }, changes);
    draw();
    history.replaceState(null, "", address(filters));
  }

  draw();
  const heading = html("h2", { tabindex: -1 }, words.subjects, " ", count);
  return {
    title: words.subjects,
    content: [heading, filterControls(filters, change), results, pager],
    onPrint: draw,
  };
}
