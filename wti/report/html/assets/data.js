// The data that html/data.py wrote, and the small things that every view says about a section.

const { words, tracks, rollup } = data;
const allRows = data.ids.map((_, row) => row);

// A row is a stretch of dike, and a section is a run of rows. Only in a project can it have more than one.
const sectionsById = new Map(
  [...groupedBy(allRows, (row) => data.ids[row])].map(([id, rows], index) => [id, { id, rows, index }]),
);
const allSections = [...sectionsById.values()];
const sectionOfRow = data.ids.map((id) => sectionsById.get(id));

function say(key, values) {
  return formatted(words[key], values);
}

function numberText(value, digits = 9) {
  const rounded = Number(value.toPrecision(digits));
  const isExtreme = rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e7);
  const text = isExtreme ? rounded.toExponential().replace("+", "") : String(rounded);
  return data.lang === "nl" ? text.replace(".", ",") : text;
}

// With the thousands apart, as a chainage is written.
function groupedText(value) {
  return value.toLocaleString(data.lang, { maximumFractionDigits: 2 });
}

// `judged` is a track, or `data` for all tracks together.
function verdictOf(judged, row) {
  return data.verdicts[cell(judged.verdict, row)];
}

function governing(judged, section) {
  return section.rows[cell(judged.governing, section.index)];
}

function worstVerdict(judged, rows) {
  return data.verdicts[extent(rows.map((row) => cell(judged.verdict, row)))[1]];
}

function judgedBy(key) {
  return tracks.find((track) => track.key === key) ?? data;
}

function applies(track, rows) {
  return worstVerdict(track, rows).key !== "not_applicable";
}

function remarksOf({ all, own }, row) {
  return cell(own, row).map((position) => all[position]);
}

// An approval with a proviso does not flag a section that is worse off elsewhere.
function hasRemark(judged, rows, kind, name) {
  if (kind === "proviso" && !name) {
    const worst = worstVerdict(judged, rows);
    const bears = (row) => worst.key === "pass" || verdictOf(judged, row) === worst;
    return rows.some((row) => cell(judged.withProviso, row) && bears(row));
  }
  if (judged === data) return tracks.some((track) => hasRemark(track, rows, kind, name));
  const matches = (remark) => remark.kind === kind && (!name || remark.name === name);
  return rows.some((row) => remarksOf(judged.remarks, row).some(matches));
}

const FLAGS = { proviso: words.withProviso, confirmed: words.withConfirmed, warning: words.withWarning };

// The worst verdict of some rows, with a flag for each kind of remark that qualifies it.
function flaggedBadge(judged, rows, brief = false, briefFlags = brief) {
  const flags = Object.entries(FLAGS)
    .filter(([kind]) => hasRemark(judged, rows, kind))
    .map(([kind, text]) => badge({ key: `flag ${kind}`, sign: words[`${kind}Sign`], text }, briefFlags));
  return html("span", { class: "flagged" }, badge(worstVerdict(judged, rows), brief), flags);
}

function stepsTaken(track, row) {
  return track.steps.filter((step) => cell(step.answer, row));
}

function groupOf(row) {
  return rollup ? cell(rollup.group, row) : "";
}

// From where to where some rows run, or null.
function chainageOf(rows) {
  const ends = rollup && rows.flatMap((row) => [cell(rollup.start, row), cell(rollup.end, row)]);
  return ends && !ends.includes(null) ? extent(ends) : null;
}

// In whole metres, unless that would hide the length.
function metresTexts([start, end]) {
  return [start, end].map((metres) => groupedText(end - start >= 2 ? Math.round(metres) : metres));
}

function chainageText(rows) {
  return chainageOf(rows) ? metresTexts(chainageOf(rows)).join(" – ") : "";
}

function placeText(rows) {
  const group = groupOf(rows[0]);
  return [group && `${words.group} ${group}`, chainageOf(rows) && `${chainageText(rows)} m`]
    .filter(Boolean)
    .join(", ");
}

function sectionAddress({ id }) {
  return address({ section: id });
}

// Counted from 1 within its section.
function stretchNumber(row) {
  return row - sectionOfRow[row].rows[0] + 1;
}

function stretchAddress(row) {
  const { id, rows } = sectionOfRow[row];
  return address({ section: id, stretch: rows.length > 1 && stretchNumber(row) });
}
