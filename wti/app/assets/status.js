// The line under the menu: the work in hand, whether the result is current, and which verdicts changed.

const QUIET_SECONDS = 0.3;
const CHANGES_LISTED = 200;

const [progressBar, progressText] = [html("progress"), html("span")];
let statusDrawnFor = null;

function changeText([, track, old, now]) {
  const { verdicts, tracks } = page.parts.data;
  const name = track ? tracks.find(({ key }) => key === track).name : say("overall");
  const side = (verdict, absent) => (verdict === null ? say(absent) : badge(verdicts[verdict]));
  return html("span", { class: "change" }, `${name}: `, side(old, "added"), " → ", side(now, "removed"));
}

// It takes one line, with the first of the changes, until it is unfolded.
function changesPart(changes) {
  if (!changes.length) return html("span", { class: "changes" }, say("noChanges"));
  const bySection = groupedBy(changes, ([section]) => section);
  const item = ([section, own]) =>
    html(
      "li",
      {},
      own[0][3] === null ? html("span", {}, section) : link({ section }, section),
      own.map(changeText),
    );
  const more = bySection.size - CHANGES_LISTED;
  return html(
    "details",
    { class: "changes menu" },
    html(
      "summary",
      {},
      html("b", {}, say("changes", { count: bySection.size })),
      ` ${changes[0][0]}, `,
      changeText(changes[0]),
    ),
    html(
      "ul",
      {},
      [...bySection].slice(0, CHANGES_LISTED).map(item),
      more > 0 && html("li", {}, say("more", { count: more })),
    ),
  );
}

function act(request, body) {
  return async () => {
    await post(request, body);
    await refresh();
  };
}

function drawStatus() {
  const { options, result, error, isOutOfDate, progress, outside } = state;
  const isWorking = Boolean(progress && (progress.seconds > QUIET_SECONDS || !result));
  if (progress) {
    progressText.textContent = progress.stage;
    if (progress.total) Object.assign(progressBar, { max: progress.total, value: progress.done });
    else progressBar.removeAttribute("value");
  }

  // It is a live region, so it is drawn only when it has something new to say.
  const screen = currentPlace().screen;
  const about = JSON.stringify([
    options,
    result,
    error,
    isOutOfDate,
    isWorking,
    page?.number,
    screen,
    outside,
  ]);
  if (about === statusDrawnFor) return;
  statusDrawnFor = about;

  const time = result && timeText(result.time);
  const actions = options && [
    !options.isProject && makeProjectButton(),
    options.isSpreadsheet && button(say("edit"), act("edit"), { name: "edit" }),
    isWorking
      ? button(say("stop"), act("stop"), { name: "run" })
      : button(say("assessAgain"), act("assess"), { name: "run" }),
  ];
  const isCurrent = result && !isOutOfDate && !isWorking && !error;
  const changes = isCurrent && page?.changes;
  const message = [
    isOutOfDate && [html("b", {}, say("outOfDate")), ` ${say("lastGood", { time })} `],
    isWorking ? [progressBar, progressText] : result && error,
    isCurrent && say(changes ? "assessedAt" : "watching", { time }),
  ];
  const isShown = options && (isWorking || !["open", "start", "columns", "source", "grant"].includes(screen));
  const warn = (...content) => html("p", { class: "callout on-screen" }, content);
  redraw(
    byId("status"),
    isShown && [
      html(
        "div",
        { class: `line state ${isOutOfDate ? "out-of-date" : "on-screen"}` },
        html("span", {}, message),
        changes && changesPart(changes),
        html("span", { class: "last on-screen" }, actions),
      ),
      outside.length && warn(say("outside"), " ", grantLink()),
      page?.isOurResult && warn(say("ourResult", options)),
    ],
  );
}
