// Confirming the provisos of a project, each time with a reason.

const IDS_LISTED = 12;

function someIds(ids) {
  const more = ids.length - IDS_LISTED;
  return ids.slice(0, IDS_LISTED).join(", ") + (more > 0 ? ` ${say("more", { count: more })}` : "");
}

// `ticked` is the one section to start with; without it all are.
function confirmDialog({ name, label, sections }, ticked) {
  const row = ([id, text]) =>
    tickBox({ value: id, checked: !ticked || id === ticked }, html("b", {}, id), html("span", {}, text));
  const ticks = html("div", { class: "ticks" }, sections.map(row));
  const boxes = [...ticks.querySelectorAll("input")];
  const tickAll = (checked) => () => boxes.forEach((box) => (box.checked = checked));
  const reason = html("textarea", { name: "reason", required: "", rows: 2, "data-focus": "" });
  async function confirm() {
    const chosen = boxes.filter((box) => box.checked).map((box) => box.value);
    await post("confirm", { proviso: name, sections: chosen, reason: reason.value });
    close();
    await refresh();
  }
  const close = showDialog(
    say("confirmTitle", { label }),
    form(
      confirm,
      {},
      sections.length > 1 &&
        line(
          button(say("all"), tickAll(true), { class: "link" }),
          button(say("noneTicked"), tickAll(false), { class: "link" }),
        ),
      ticks,
      labelled(say("reasonHelp"), reason),
      line(html("button", { class: "primary last" }, say("confirm"))),
    ),
  );
  boxes.find((box) => box.checked)?.scrollIntoView({ block: "nearest" });
}

function confirmButton(proviso, ticked) {
  return button(say("confirmOne"), () => confirmDialog(proviso, ticked), {
    class: "confirm on-screen",
    "aria-label": say("confirmTitle", { label: proviso.label }),
  });
}

async function provisosPart() {
  const { version, open, confirmed } = await get("provisos");
  const row = (...contents) => html("tr", {}, cells(...contents));
  const withdraw = (position) => button(say("withdraw"), act("confirm/withdraw", { version, position }));
  const rows = [
    ...open.map((one) => row(one.label, someIds(one.sections.map(([id]) => id)), "", confirmButton(one))),
    ...confirmed.map(({ label, sections, reason }, position) =>
      row(label, someIds(sections), [html("span", { class: "counted" }, "✓ "), reason], withdraw(position)),
    ),
  ];
  const headings = [say("proviso"), say("where"), say("confirmedBecause"), ""];
  return rows.length && table(headings, rows, { class: "provisos" });
}

async function offerConfirming(view, section) {
  const marked = [...view.querySelectorAll("[data-proviso]")];
  const { open } = marked.length ? await get("provisos") : {};
  for (const element of marked) {
    const proviso = open.find(({ name }) => name === element.dataset.proviso);
    if (proviso?.sections.some(([id]) => id === section)) element.after(" ", confirmButton(proviso, section));
  }
}
