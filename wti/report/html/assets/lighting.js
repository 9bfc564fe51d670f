// Copies of the drawings, lit for one section.

const UNKNOWN = 3; // an answer has a bit for each exit that is followed: 1 for yes, 2 for no

function copyOf(name) {
  const drawing = fromMarkup(drawings[name]);
  drawing.classList.add("lighted");
  return drawing;
}

function litScheme(track, row) {
  const drawing = copyOf(track.key);
  const answers = new Map(track.steps.map((step) => [step.name, cell(step.answer, row)]));
  for (const part of drawing.querySelectorAll(".step, .exit")) {
    const answer = answers.get(part.dataset.step ?? part.dataset.from);
    if (!(answer & (part.dataset.answer ?? UNKNOWN))) continue;
    part.classList.add("lit");
    part.classList.toggle("unknown", answer === UNKNOWN);
    drawing.append(part); // over the lines that it shares a lane with
  }
  return drawing;
}

// A branch is lit where every node from the top event down to it is open, in any of these rows.
function litTree(rows) {
  const drawing = copyOf("fault-tree");
  for (const node of drawing.querySelectorAll("[data-node]")) {
    const parent = node.parentElement;
    const isOpen = rows.some((row) => cell(data.tree.open[node.dataset.node], row));
    node.classList.add(isOpen ? "open" : "closed");
    if (!isOpen || (parent !== drawing && !parent.classList.contains("lit"))) continue;
    node.classList.add("lit");
    for (const stem of parent.querySelectorAll(`:scope > [data-stem="${node.dataset.node}"]`)) {
      stem.classList.add("lit");
      parent.append(stem);
    }
  }
  return drawing;
}
