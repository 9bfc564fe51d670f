// The view that a place names: #section=ID with perhaps &stretch=N, #view=list with its filters, #view=map,
// or else the overview.

let overviewElement = null;

function overviewPart() {
  if (!overviewElement) {
    overviewElement = typeof overview === "string" ? fromMarkup(overview) : overview;
    drawStrips(overviewElement.querySelector("#strips"));
  }
  return overviewElement;
}

// Null for the overview. A view has a `title` and `content`.
function viewAt(place) {
  if (place.view === "list") return listView((memory.filters = place));
  if (place.view === "map" && data.lines) return mapView(place);
  if (place.section === undefined) return null;
  const section = sectionsById.get(place.section);
  if (section) return sectionView(section, place.stretch, sectionLinks(section));
  const content = html("p", { class: "callout" }, say("notFound", { id: place.section }));
  return { title: place.section, content };
}

// The list's link keeps its filters, which change without navigation.
function tabLinks(place, isOverview) {
  const current = (isCurrent) => ({ "aria-current": isCurrent && "page" });
  const toList = () => (list.href = address(memory.filters));
  const list = html(
    "a",
    { ...current(place.view === "list"), focus: toList, pointerdown: toList },
    words.subjects,
  );
  toList();
  return [
    html("a", { href: "#", ...current(isOverview) }, words.overview),
    list,
    data.lines && html("a", { href: address({ view: "map" }), ...current(place.view === "map") }, words.map),
    html("button", { click: () => print() }, words.print),
  ];
}

const views = { sectionsById, overviewPart, viewAt, sectionView, sectionLinks, tabLinks };
