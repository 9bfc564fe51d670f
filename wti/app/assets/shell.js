// The menu, the screens, and the polling that keeps the page in step with the server.
//
// An address with #screen=NAME is one of the app's screens. Any other is a place in the report.

const POLL_MS = 500;
const SCREENS = {
  open: openScreen,
  start: startScreen,
  grant: grantScreen,
  sources: sourcesScreen,
  add: addScreen,
  source: sourceScreen,
  columns: columnsScreen,
  remarks: remarksScreen,
  cell: cellScreen,
  options: optionsScreen,
};
const EXTENSIONS = [".docx", ".xlsx", ".html", ".json", ".csv", ".gpkg"];

let state = await get("state");
let page = null; // the result as the server last gave it
let report = null;
let whatIf = null;
let reportHash = "#";
let awaitedDownload = null;
let opensMatching = false;
let [screenTurn, menuDrawnFor] = [0, null];
const inTurn = queue();

function currentPlace() {
  const place = addressedPlace();
  const isPossible =
    Object.hasOwn(SCREENS, place.screen) && (page || !["remarks", "cell"].includes(place.screen));
  if (!state.options) return ["open", "start"].includes(place.screen) ? place : { screen: "open" };
  return isPossible ? place : {};
}

function screenLink(screen, attributes, ...more) {
  return html(
    "a",
    { href: screen ? address({ screen }) : reportHash, ...attributes },
    say(screen ?? "result"),
    more,
  );
}

function downloadMenu() {
  const start = (extension) => async () => {
    menu.open = false;
    menu.firstChild.focus();
    awaitedDownload = await post("export", { extension });
    await refresh();
  };
  const menu = html(
    "details",
    {
      class: "menu",
      keydown: ({ key }) => key === "Escape" && ((menu.open = false), menu.firstChild.focus()),
      focusout: ({ relatedTarget }) => relatedTarget && !menu.contains(relatedTarget) && (menu.open = false),
    },
    html("summary", {}, say("download")),
    html(
      "div",
      {},
      EXTENSIONS.map((extension) => button(say(extension), start(extension))),
    ),
  );
  return menu;
}

function drawMenu() {
  const { screen } = currentPlace();
  const count = page && page.counts.problem + page.counts.proviso;
  const unmatched = page?.unmatched > 1 && !state.options?.hasMap && page.unmatched;
  const about = JSON.stringify([screen, state.options, count, unmatched, reportHash]);
  if (about === menuDrawnFor) return;
  menuDrawnFor = about;
  const item = (to, ...more) =>
    screenLink(to, { name: to ?? "result", "aria-current": to === screen && "page" }, more);
  const counter = (count, text) =>
    count && html("span", { class: "count", title: say(text, { count }) }, String(count));
  const other = lang === "nl" ? "en" : "nl";
  const translate = () => (location.search = new URLSearchParams({ key: query.get("key"), lang: other }));
  redraw(
    byId("bar"),
    html("b", { class: "brand" }, "wti"),
    html(
      "nav",
      { "aria-label": say("menu") },
      item("open"),
      state.options && [
        state.options.isProject ? item("sources") : item("columns", counter(unmatched, "unmatched")),
        item(undefined),
      ],
      page && item("remarks", counter(count, "remarks")),
      state.options && item("options"),
    ),
    page && downloadMenu(),
    button(say("otherLanguage"), translate, { lang: other, name: "language" }),
  );
}

function loadingText() {
  return html("p", { class: "quiet loading" }, say("loading"));
}

function noResultScreen() {
  if (!state.error || state.progress) return [];
  return [
    heading(say("noResult")),
    html("p", { class: "callout" }, state.error),
    !state.isStopped &&
      html(
        "p",
        { class: "help" },
        state.options.isProject ? screenLink("sources") : [say("noResultHelp"), " ", screenLink("columns")],
      ),
  ];
}

async function drawScreen({ takesFocus = false } = {}) {
  const [place, turn, holder] = [currentPlace(), ++screenTurn, byId("screen")];
  if (!place.screen && !location.hash.includes("screen=")) reportHash = location.hash || "#";
  byId("result").hidden = Boolean(place.screen) || !page;
  drawMenu();
  drawStatus();
  if (!place.screen) return replace(holder, !page && noResultScreen());
  document.title = "wti";
  if (takesFocus) replace(holder, loadingText());
  const content = await SCREENS[place.screen](place).catch((refusal) => {
    if (!(refusal instanceof Refusal)) throw refusal;
    return html("p", { class: "callout error" }, refusal.message);
  });
  if (turn !== screenTurn) return;
  replace(holder, content);
  if (takesFocus) {
    scrollTo(0, 0);
    (holder.querySelector("[data-focus]") ?? holder.querySelector("h2"))?.focus({ preventScroll: true });
  }
}

function onReportShown({ place, title, isPreview }) {
  if (place.screen) return closeWhatIf();
  document.title = [isPreview && say("whatIfTitle"), title, state.options.name, "wti"]
    .filter(Boolean)
    .join(" · ");
  if (!page.parts.data.ids.includes(place.section)) return closeWhatIf();
  linkCells(byId("report"), place.section);
  if (whatIf?.isFor(place)) return;
  whatIf = whatIfPanel(place, (data) => report.preview(data));
  replace(byId("what-if"), whatIf.element);
}

function closeWhatIf() {
  whatIf = null;
  replace(byId("what-if"));
}

function mountPage() {
  if (!page) {
    report?.unmount();
    report = null;
    return closeWhatIf();
  }
  const { title, facts, notices, provenance } = page.parts;
  replace(byId("pack-title"), title);
  replace(byId("facts"), facts);
  replace(byId("notices"), fromMarkup(notices));
  replace(byId("provenance"), provenance);
  if (report) report.update(page.parts);
  else report = mountReport(byId("report"), byId("tabs"), page.parts, onReportShown);
  whatIf?.follow();
}

function takeDownload() {
  const { download, progress } = state;
  if (!awaitedDownload || download?.number !== awaitedDownload || progress) return;
  awaitedDownload = null;
  if (download.error) showAlert(download.error);
  if (download.isReady)
    html("a", { href: serverAddress("download", { number: download.number }), download: "" }).click();
}

async function catchUp() {
  const before = state;
  state = await get("state");
  const isNew = state.result?.number !== page?.number;
  if (isNew) {
    page = state.result && (await get("result"));
    mountPage();
    byId("screen").firstChild?.dispatchEvent(new Event("newresult"));
  }
  takeDownload();
  if (opensMatching && !state.progress) {
    opensMatching = false;
    if (
      !page &&
      !state.isStopped &&
      !state.options.isProject &&
      (await needsMatching()) &&
      !currentPlace().screen
    )
      goTo({ screen: "columns" });
  }
  // A screen that the user is filling in is left alone.
  const isLive = [undefined, "remarks", "cell"].includes(currentPlace().screen);
  const hasNews = isNew || (!page && (before.error !== state.error || !before.progress !== !state.progress));
  if (isLive && hasNews) return drawScreen();
  drawMenu();
  drawStatus();
}

function refresh() {
  return inTurn(catchUp);
}

async function showFreshResult({ matchIfUnread = false } = {}) {
  await refresh();
  opensMatching = matchIfUnread;
  history.pushState(null, "", "#");
  dispatchEvent(new HashChangeEvent("hashchange"));
}

async function keepPolling(wasGone = false) {
  const isGone = await refresh().then(
    () => false,
    (refusal) => {
      if (!(refusal instanceof Refusal)) throw refusal;
      return refusal.message === say("gone");
    },
  );
  if (isGone !== wasGone) showAlert(isGone && say("gone"));
  setTimeout(keepPolling, isGone ? 10 * POLL_MS : POLL_MS, isGone);
}

document.documentElement.lang = lang;
addEventListener("hashchange", () => {
  document.querySelector("dialog")?.remove();
  showAlert(null);
  drawScreen({ takesFocus: true });
});
document.addEventListener("click", ({ target }) => {
  if (!target.closest(".menu") || target.closest("a"))
    for (const menu of document.querySelectorAll(".menu")) menu.open = false;
});
document.addEventListener("visibilitychange", () => document.hidden || refresh());
opensMatching = Boolean(state.options && !state.options.hasMap && !location.hash);
drawMenu();
replace(byId("screen"), loadingText());
await keepPolling();
await drawScreen();
