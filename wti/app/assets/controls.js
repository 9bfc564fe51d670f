// The small elements that every screen is made of.

function byId(id) {
  return document.getElementById(id);
}

function button(text, click, attributes = {}) {
  return html("button", { type: "button", click, ...attributes }, text);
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
  return [html("h2", { tabindex: -1 }, text), help && html("p", { class: "quiet help" }, help)];
}

function byText(choices) {
  return choices.sort(([, one], [, other]) => one.localeCompare(other, lang));
}

function redraw(element, ...children) {
  keepingFocus(element, () => replace(element, children));
}

function packSelect(packs, chosen, attributes) {
  const choices = packs.map(({ name, title }) => [name, `${title} (${name})`]);
  return labelled(say("pack"), select(choices, chosen, { name: "rules", ...attributes }));
}
