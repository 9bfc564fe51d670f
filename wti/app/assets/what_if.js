// The what-if panel above a section. The tried values live only here: the server keeps nothing of them.

const WHAT_IF_PAUSE_MS = 250;

// The values hold for what the page shows: a section, or one `stretch` of it. `preview` shows that from other
// data, or from its own again.
function whatIfPanel({ section, stretch }, preview) {
  const element = html("div");
  const outcome = html("div", { class: "outcome", role: "status" });
  const [tried, added, notes] = [new Map(), new Set(), new Map()];
  let [fields, extent] = [null, null];
  let [asked, timer] = [0, null];

  const where = stretch ? { section, stretch } : { section };

  // Until the answer comes, what is on the page belongs to other values.
  function showWaiting(isWaiting) {
    element.ariaBusy = String(isWaiting);
    if (isWaiting) replace(outcome, html("b", {}, say("calculating")));
  }

  async function assess() {
    const turn = ++asked;
    showWaiting(true);
    const answer = tried.size ? await post("what-if", { ...where, tried: Object.fromEntries(tried) }) : null;
    if (turn !== asked || !element.isConnected) return;
    showWaiting(false);
    preview(answer?.data ?? null);
    element.classList.toggle("is-trying", Boolean(answer));
    for (const [name, note] of notes) note(answer?.refused[name]);
    replace(
      outcome,
      answer && [
        html("b", {}, say("notTheResult")),
        answer.changes.length ? answer.changes.map(changeText) : say("noChanges"),
        answer.fixed.length && html("p", {}, say("fixed", { names: answer.fixed.join(", ") })),
        Object.values(answer.refused).map((cause) => html("p", { class: "unreadable" }, cause)),
      ],
    );
  }

  function set(field, value) {
    if (value.trim() === field.value || !value.trim()) tried.delete(field.name);
    else tried.set(field.name, value);
    asked++;
    showWaiting(true);
    clearTimeout(timer);
    timer = setTimeout(assess, WHAT_IF_PAUSE_MS);
  }

  // A step from the pack is as fine as its search, so Shift takes ten at once.
  function stepBy(event, field) {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const now = Number(event.target.value.replace(/^1\s*:/, "").replace(",", "."));
    if (!direction || !field.step || !event.target.value || Number.isNaN(now)) return;
    event.preventDefault();
    const next = String(Number((now + direction * field.step * (event.shiftKey ? 10 : 1)).toFixed(10)));
    event.target.value = lang === "nl" ? next.replace(".", ",") : next;
    set(field, event.target.value);
  }

  function fieldControl(field) {
    const words = Object.entries(field.words);
    const attributes = { name: field.name, input: ({ target }) => set(field, target.value) };
    const value = tried.get(field.name) ?? field.value;
    const control = words.length
      ? select(field.value ? words : [["", field.varies ? say("varies") : ""], ...words], value, attributes)
      : html("input", {
          ...attributes,
          value,
          placeholder: field.varies && say("varies"),
          autocomplete: "off",
          keydown: (event) => stepBy(event, field),
        });
    const was = html("small");
    const note = (cause) => {
      control.setAttribute("aria-invalid", Boolean(cause));
      control.classList.toggle("changed", tried.has(field.name));
      const own = field.words[field.value] ?? field.value;
      replace(
        was,
        tried.has(field.name) && say("was", { value: own || say(field.varies ? "varied" : "blank") }),
      );
    };
    notes.set(field.name, note);
    note();
    return labelled(field.unit ? `${field.label} [${field.unit}]` : field.label, [control, was]);
  }

  function draw() {
    element.className = fields ? "what-if" : "what-if-closed on-screen";
    if (!fields) return replace(element, button(say("whatIf"), open, { name: "what-if" }));
    element.classList.toggle("is-trying", tried.size > 0);
    const isShown = (field) => field.offered || added.has(field.name);
    const others = fields
      .filter((field) => !isShown(field))
      .map(({ name, label }) => ({ value: name, label }));
    const add = (name) => {
      added.add(name);
      draw();
      element.querySelector(`[name="${name}"]`).focus();
    };
    replace(
      element,
      line(
        html("h3", {}, say("whatIfTitle"), extent && `, ${extent}`),
        html("span", { class: "quiet on-screen" }, say("whatIfHelp")),
        html(
          "span",
          { class: "last on-screen" },
          chooser(say("another"), () => [["", others]], add, {
            name: "another",
            "aria-label": say("another"),
          }),
          button(say("reset"), reset),
          button(say("close"), close),
        ),
      ),
      html("div", { class: "fields" }, fields.filter(isShown).map(fieldControl)),
      outcome,
    );
  }

  function focusFirst() {
    (element.querySelector(".fields [name]") ?? element.querySelector("[name]")).focus();
  }

  async function open() {
    ({ fields, extent } = await get("what-if", where));
    draw();
    focusFirst();
  }

  function reset() {
    tried.clear();
    draw();
    focusFirst();
    return assess();
  }

  function close() {
    fields = null;
    return reset();
  }

  element.addEventListener("keydown", (event) => event.key === "Escape" && fields && close());
  draw();
  return {
    element,
    isFor: (place) => place.section === section && place.stretch === stretch,
    // After a new result, the same values are tried on the section as it now is.
    async follow() {
      if (!fields) return;
      showWaiting(true);
      ({ fields, extent } = await get("what-if", where).catch((refusal) => {
        close();
        throw refusal;
      }));
      keepingFocus(element, draw, false);
      await assess();
    },
  };
}
