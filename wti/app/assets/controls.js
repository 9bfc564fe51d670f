// The small elements that every screen is made of.

function byId(id) {
  return document.getElementById(id);
}

function button(text, click, attributes = {}) {
  return html("button", { type: "button", click, ...attributes }, text);
}

// `place` is what `address` takes.
function link(place, text, attributes = {}) {
  return html("a", { href: address(place), ...attributes }, text);
}

function goTo(place) {
  location.hash = address(place);
}

function line(...children) {
  return html("div", { class: "line" }, children);
}

function helpText(...children) {
  return html("p", { class: "quiet help" }, children);
}

function cells(...contents) {
  return contents.map((content) => html("td", {}, content));
}

function tickBox(attributes, ...label) {
  return html("label", { class: "also" }, html("input", { type: "checkbox", ...attributes }), label);
}

// A list under the word for its `name`. It calls `choose` with each new value.
function listField(name, choices, chosen, choose) {
  return labelled(say(name), select(choices, chosen, { name, change: ({ target }) => choose(target.value) }));
}

// Each name as a choice of its own. The one that is `chosen` stays among them, even if it has gone.
function named(names, chosen) {
  return [...new Set([...names, chosen])].filter(Boolean).map((name) => [name, name]);
}

function form(submit, attributes, ...children) {
  const stayOnPage = (event) => {
    event.preventDefault();
    return submit();
  };
  return html("form", { ...attributes, submit: stayOnPage }, children);
}

function labelled(text, control) {
  return html("label", { class: "field" }, html("span", {}, text), control);
}

function heading(text, help) {
  return [html("h2", { tabindex: -1 }, text), help && helpText(help)];
}

function redraw(element, ...children) {
  keepingFocus(element, () => replace(element, children));
}

function packSelect(packs, chosen, attributes) {
  const choices = packs.map(({ name, title }) => [name, title]);
  return labelled(say("pack"), select(choices, chosen, { name: "rules", ...attributes }));
}

// Gives a function that closes it. The keyboard then goes back to where it was.
function showDialog(title, ...content) {
  const close = () => dialog.close();
  // In a search box, Escape would only clear the text.
  const keydown = ({ key }) => key === "Escape" && close();
  const dialog = html(
    "dialog",
    { "aria-label": title, close: () => dialog.remove(), keydown },
    line(html("h3", {}, title), button(say("close"), close, { class: "last" })),
    html("div", { role: "alert" }),
    content,
  );
  document.body.append(dialog);
  dialog.showModal();
  dialog.querySelector("[data-focus]")?.focus();
  return close;
}

function matches(text, typed) {
  const words = typed.toLowerCase().split(/\s+/);
  return words.every((word) => text.toLowerCase().includes(word));
}

// A long list with a search box. `groups` are pairs of a title and its choices. A choice has a `value` and a
// `label`, and may have `help` to show and `also`, more words to find it by. Enter takes the best match.
function searchList(groups, choose, otherwise = () => {}) {
  const list = html("div", { class: "found" });
  const item = ({ value, label, help }) =>
    button([label, help && html("small", {}, help)], () => choose(value), { value });
  function draw() {
    const typed = find.value.trim();
    const rank = ({ label }) =>
      label.toLowerCase().startsWith(typed.toLowerCase()) ? 0 : matches(label, typed) ? 1 : 2;
    const parts = groups.map(([title, choices]) => {
      const found = choices.filter(({ label, help = "", also = "" }) =>
        matches(`${label} ${help} ${also}`, typed),
      );
      found.sort((one, other) => rank(one) - rank(other));
      return found.length && [title && html("h4", {}, title), found.map(item)];
    });
    replace(list, parts.some(Boolean) ? parts : html("p", { class: "quiet" }, say("nothingFound")));
  }
  const find = html("input", {
    type: "search",
    name: "find",
    "data-focus": "",
    autocomplete: "off",
    input: draw,
  });
  const takeFirst = () => {
    const first = list.querySelector("button");
    return first ? choose(first.value) : otherwise(find.value.trim());
  };
  draw();
  return form(takeFirst, { class: "search-list" }, labelled(say("find"), find), list);
}

// A button that shows the choice, and opens the list of all choices.
function chooser(text, groupsOf, choose, attributes) {
  function open() {
    const take = (value) => {
      close();
      return choose(value);
    };
    const close = showDialog(attributes["aria-label"], searchList(groupsOf(), take));
  }
  return button(text, open, { class: "chooser", "aria-haspopup": "dialog", ...attributes });
}
