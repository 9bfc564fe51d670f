// Building elements. Strings only ever become text nodes.

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== null && value !== undefined && value !== false) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child) element.append(child);
  }
  return element;
}

function html(name, attributes = {}, ...children) {
  return filled(document.createElement(name), attributes, children);
}

function svg(name, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);
}

function replace(element, ...children) {
  element.replaceChildren();
  return filled(element, {}, children);
}

// Drawing anew must not take the keyboard away from the control that has it.
function keepingFocus(element, draw, preventScroll = true) {
  const name = element.contains(document.activeElement) && document.activeElement.name;
  draw();
  if (name) element.querySelector(`[name="${CSS.escape(name)}"]`)?.focus({ preventScroll });
}

// Only for markup that drawings/markup.py wrote, which has escaped all text.
function fromMarkup(markup) {
  const template = html("template");
  template.innerHTML = markup;
  return document.adoptNode(template.content.firstElementChild);
}

function canvas(width, height, attributes, ...children) {
  return svg("svg", { width, height, viewBox: `0 0 ${width} ${height}`, ...attributes }, children);
}

function table(headings, rows, attributes = {}) {
  const head = html(
    "tr",
    {},
    headings.map((heading) => html("th", { scope: "col" }, heading)),
  );
  const whole = html("table", attributes, html("thead", {}, head), html("tbody", {}, rows));
  return html("div", { class: "scrolls" }, whole);
}

// `choices` are pairs of a value and its text, or of a group's title and its own choices.
function select(choices, chosen, attributes = {}) {
  const options = (listed) =>
    listed.map(([value, text]) =>
      Array.isArray(text)
        ? text.length && html("optgroup", { label: value }, options(text))
        : html("option", { value }, text),
    );
  const element = html("select", attributes, options(choices));
  element.value = chosen ?? "";
  return element;
}

function badge(verdict, brief = false) {
  return html(
    "span",
    { class: `badge ${verdict.key}`, title: brief && verdict.text },
    html("span", { class: "sign", "aria-hidden": "true" }, verdict.sign),
    html("span", { class: brief && "unseen" }, verdict.text),
  );
}

function bullets(texts) {
  return html(
    "ul",
    {},
    texts.map((text) => html("li", {}, text)),
  );
}

// A linear scale from values to px, and the round values along it.
function scale(low, high, from, to) {
  return (value) => from + ((value - low) / (high - low)) * (to - from);
}

function tickStep(span, most) {
  const power = 10 ** Math.floor(Math.log10(span / most));
  return power * [1, 2, 5, 10].find((factor) => span / (power * factor) <= most * (1 + 1e-9));
}

function ticks(low, high, most) {
  return multiples(tickStep(high - low, most), low, high);
}

function multiples(step, low, high) {
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step + 0);
}

function extent(values) {
  return values.reduce(([low, high], v) => [Math.min(low, v), Math.max(high, v)], [Infinity, -Infinity]);
}
