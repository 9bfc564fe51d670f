// The matching screen. The server keeps the choices, and answers each with the whole draft.

const ID_COLUMN = "section_id";
const TYPING_MS = 600;

function hasIds({ sheets }) {
  const counts = ({ names, status }) => names.includes(ID_COLUMN) && status !== "guess";
  return sheets.some((sheet) => sheet.columns.some(counts));
}

// An empty template or a damaged file gives no result either, but matching would not help it.
function needsMatching() {
  return get("matching").then(
    (draft) => draft.sheets.length > 0 && !hasIds(draft),
    () => false,
  );
}

// Sends the user's choices one after another, and draws after each answer.
function choiceEditor(element, draw, send) {
  const inTurn = queue();
  let waiting = null;
  let unanswered = 0;

  function choose(choice) {
    element.ariaBusy = String(++unanswered > 0);
    return inTurn(() => send(choice))
      .then(() => showAlert(null))
      .finally(() => {
        draw();
        element.ariaBusy = String(--unanswered > 0);
      });
  }

  // A closed list changes with every arrow or letter, so a choice by keyboard waits for a pause.
  function onChoice(choiceOf) {
    let isTyping = false;
    return {
      keydown: () => (isTyping = true),
      pointerdown: () => (isTyping = false),
      blur: flush,
      change({ target }) {
        clearTimeout(waiting?.timer);
        waiting = { choice: choiceOf(target.value), timer: setTimeout(flush, TYPING_MS) };
        if (!isTyping) flush();
      },
    };
  }

  function flush() {
    const due = waiting;
    waiting = null;
    clearTimeout(due?.timer);
    if (due) choose(due.choice);
  }

  return { choose, onChoice, typed: { name: "", value: "" }, settled: () => inTurn(() => {}) };
}

function acceptSureButton(sheet, { choose }) {
  const count = sheet.columns.filter((column) => column.isPending && column.sure).length;
  const accept = () => choose({ action: "accept_sure" });
  return count && button(say("acceptSure", { count }), accept, { class: "last", name: "role" });
}

function pendingText(sheets) {
  const count = sheets.flatMap((sheet) => sheet.columns).filter((column) => column.isPending).length;
  return count && say("pending", { count });
}

async function columnsScreen() {
  const element = html("div", { class: "matching" });
  let draft = await get("matching");
  let current = Math.max(
    0,
    draft.sheets.findIndex(({ role }) => role === "sections"),
  );
  const editor = choiceEditor(element, draw, async (choice) => {
    draft = await post("matching", { number: draft.number, sheet: current, ...choice });
  });
  const { choose, onChoice } = editor;

  async function save() {
    await editor.settled();
    try {
      await post("matching/save", { number: draft.number, replace: draft.targetExists });
    } catch (refusal) {
      draft = await get("matching");
      draw();
      throw refusal;
    }
    if (state.options.isProject) await showSources();
    else await showFreshResult();
  }

  function sheetTabs() {
    const tab = (sheet, index) => {
      const show = async () => {
        await editor.settled();
        current = index;
        draw();
      };
      const role = html("small", {}, draft.roles[sheet.role] ?? say("nothingRead"));
      return button([sheet.name, role], show, {
        name: `sheet-${index}`,
        "aria-pressed": String(index === current),
      });
    };
    return html(
      "div",
      { class: "sheet-tabs", role: "group", "aria-label": say("sheets") },
      draft.sheets.map(tab),
    );
  }

  function sheetLine(sheet) {
    const roles = [["", say("nothingRead")], ...Object.entries(draft.roles)];
    const marks = [
      ["", say("automatic")],
      [",", say("comma")],
      [".", say("point")],
    ];
    const role = select(roles, sheet.role, {
      name: "role",
      ...onChoice((name) => ({ action: "role", name })),
    });
    const decimal = { name: "decimal", ...onChoice((value) => ({ action: "decimal", value })) };
    return line(
      labelled(sheet.status === "guess" ? `${say("sheetHolds")} (${say("guess")})` : say("sheetHolds"), role),
      sheet.status === "guess" &&
        button(say("accept"), () => choose({ action: "role", name: sheet.role }), { name: "role" }),
      labelled(say("decimal"), select(marks, draft.decimal, decimal)),
      html("span", { class: "quiet" }, say("rows", { count: sheet.size })),
      acceptSureButton(sheet, editor),
    );
  }

  function saveLine() {
    const text = say(state.options.isProject ? "saveSource" : draft.targetExists ? "saveOver" : "save", {
      name: draft.target,
    });
    return html(
      "div",
      { class: "line foot" },
      html(
        "span",
        { role: "status" },
        !hasIds(draft) && html("b", {}, say("needsIds"), " "),
        pendingText(draft.sheets),
      ),
      button(text, save, { class: "primary last", name: "save" }),
    );
  }

  function draw() {
    const sheet = draft.sheets[current];
    const columns = sheet && { ...editor, targets: draft.targets[sheet.role], keep: draft.keep };
    redraw(
      element,
      heading(say("matchTitle", { name: draft.file }), say("matchHelp")),
      draft.warning && html("p", { class: "callout" }, `${say("badMap")} ${draft.warning}`),
      sheet
        ? [
            sheetTabs(),
            sheetLine(sheet),
            columnTable(sheet, columns),
            sheet.role && constantsPart(sheet.constants, columns, "constants"),
            saveLine(),
          ]
        : html("p", {}, say("noSheets")),
    );
  }

  draw();
  return element;
}
