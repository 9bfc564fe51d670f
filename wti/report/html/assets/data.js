// The data that html/data.py wrote, and the small things that every view says about a section.

const { words, tracks, rollup } = data;
const allRows = data.ids.map((_, row) => row);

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

// `judged` is a track, or `data` for the section as a whole.
function verdictOf(judged, row) {
  return data.verdicts[cell(judged.verdict, row)];
}

function judgedBy(key) {
  return tracks.find((track) => track.key === key) ?? data;
}

function applies(track, row) {
  return verdictOf(track, row).key !== "not_applicable";
}

function remarksOf({ all, own }, row) {
  return cell(own, row).map((position) => all[position]);
}

function hasRemark(judged, row, kind, name) {
  if (kind === "proviso" && !name) return cell(judged.withProviso, row);
  if (judged === data) return tracks.some((track) => hasRemark(track, row, kind, name));
  return remarksOf(judged.remarks, row).some((r) => r.kind === kind && (!name || r.name === name));
}

const FLAGS = { proviso: words.withProviso, confirmed: words.withConfirmed, warning: words.withWarning };

// A verdict, with a flag for each kind of remark that qualifies it.
function flaggedBadge(judged, row, brief = false, briefFlags = brief) {
  const flags = Object.entries(FLAGS)
    .filter(([kind]) => hasRemark(judged, row, kind))
    .map(([kind, text]) => badge({ key: `flag ${kind}`, sign: words[`${kind}Sign`], text }, briefFlags));
  return html("span", { class: "flagged" }, badge(verdictOf(judged, row), brief), flags);
}

function stepsTaken(track, row) {
  return track.steps.filter((step) => cell(step.answer, row));
}

function groupOf(row) {
  return rollup ? cell(rollup.group, row) : "";
}

function chainageOf(row) {
  const ends = rollup && [cell(rollup.start, row), cell(rollup.end, row)];
  return ends && !ends.includes(null) ? ends : null;
}

function chainageText(row) {
  return (
    chainageOf(row)
      ?.map((metres) => numberText(metres))
      .join(" – ") ?? ""
  );
}

function placeText(row) {
  const group = groupOf(row);
  return [group && `${words.group} ${group}`, chainageOf(row) && `${chainageText(row)} m`]
    .filter(Boolean)
    .join(", ");
}

function sectionAddress(row) {
  return address({ section: data.ids[row] });
}
