// Shows a report in `element`, with its tabs in `tabs`, and follows the address after the #.
//
// `parts` is what `report_parts` in html/page.py gives. After each drawing, `onShow` gets the place, the view's
// title (none for the overview) and whether it is a preview. Of the functions returned, `update(parts)` swaps in
// a new assessment and `preview(data)` shows the current section from other data, until `preview(null)` or the
// next move. Both keep the place, the folds, the focus and the scroll position.
function mountReport(element, tabs, parts, onShow) {
  const memory = { filters: { view: "list" } }; // and the map's theme, camera and base map
  const [overview, view] = [html("div"), html("div", { id: "view" })];
  const listening = new AbortController();
  let views = viewsOf(parts, memory);
  let shown = null;

  function draw(previewed = null) {
    const place = addressedPlace();
    const other = previewed && viewsOf({ ...parts, data: previewed }, {});
    const [section, changed] = [views, other].map((some) => some?.sectionsById.get(place.section));
    const isPreview = Boolean(section && changed);
    shown = isPreview
      ? other.sectionView(changed, place.stretch, views.sectionLinks(section))
      : views.viewAt(place);
    replace(view, shown?.content);
    if (!shown && !overview.contains(views.overviewPart())) replace(overview, views.overviewPart());
    [overview.hidden, view.hidden] = [Boolean(shown), !shown];
    view.classList.toggle("preview", isPreview);
    replace(tabs, views.tabLinks(place, !shown));
    onShow({ place, title: shown?.title, isPreview });
  }

  function redraw(previewed) {
    const folds = () => [...element.querySelectorAll("details[data-fold]")];
    const wasOpen = new Map(folds().map((fold) => [fold.dataset.fold, fold.open]));
    const top = scrollY;
    keepingFocus(element, () => {
      draw(previewed);
      for (const fold of folds()) fold.open = wasOpen.get(fold.dataset.fold) ?? fold.open;
    });
    scrollTo(scrollX, top);
  }

  // The keyboard stays on Previous or Next, and otherwise starts at the heading.
  function navigate() {
    const stepped = document.activeElement?.rel;
    draw();
    if (!element.offsetParent) return;
    scrollTo(0, 0);
    const target = (stepped && view.querySelector(`[rel=${stepped}]`)) || view.querySelector("h2");
    (target ?? tabs.firstChild).focus({ preventScroll: true });
  }

  // Paper cannot be unfolded or paged.
  let unfolded = [];
  function beforeprint() {
    shown?.onPrint?.(true);
    unfolded = [...element.querySelectorAll("details.prints:not([open])")].filter(
      (fold) => fold.offsetParent,
    );
    for (const fold of unfolded) {
      fold.open = true;
      fold.dispatchEvent(new Event("toggle")); // the browser's own comes too late
    }
  }
  function afterprint() {
    shown?.onPrint?.(false);
    for (const fold of unfolded) fold.open = false;
  }

  for (const [name, listener] of Object.entries({ hashchange: navigate, beforeprint, afterprint }))
    addEventListener(name, listener, { signal: listening.signal });
  replace(element, overview, view);
  draw();
  return {
    update(newParts) {
      views = viewsOf((parts = newParts), memory);
      redraw();
    },
    preview: redraw,
    unmount() {
      listening.abort();
      replace(element);
      replace(tabs);
    },
  };
}
