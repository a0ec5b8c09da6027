// Everything that the ship's file states, its supporting files and the as-of date.

import { liveAnswer } from "../lib/answer.js";
import { button, byId, changed, el, focusIn, onFiles } from "../lib/dom.js";
import { factNamed, facts, PARTS } from "../lib/facts.js";
import { errorSlot, fieldOf } from "../lib/fields.js";
import { noteNewFiles } from "../lib/outdated.js";
import { saveFile } from "../lib/server.js";
import { answerAbout, attached, hasShip, ship } from "../lib/ship.js";
import { factChooser, shipPage } from "../lib/ship_page.js";
import { rulingField } from "./records.js";

const form = shipPage();

/** A part that has its own editor is only named here. */
function partField(name, [label, href, page]) {
  function remove() {
    if (!confirm(`Remove “${label}” from the ship?`)) return;
    delete ship.draft[name];
    changed(field);
    field.remove();
  }
  const value = ship.draft[name];
  const link = href ? el("a", { href }, `Edit under ${page}`) : typeof value === "string" ? value : "It gives what is not stated here";
  const field = el("div", { class: "field part", "data-path": name }, el("b", {}, label), el("p", {}, link, " · ", button("Remove", remove, "link")), errorSlot());
  return field;
}

function statedField(name) {
  const fact = factNamed(name);
  const records = name === "base" ? [] : ["/compliance", "Compliance"];
  const part = Object.hasOwn(PARTS, name) ? [PARTS[name], ...records] : fact.kind === "section" && [fact.label, "/index", "Damage stability"];
  return part ? partField(name, part) : fieldOf(fact, ship.draft);
}

async function listFiles() {
  const remove = (file) => attached.remove(file.name).then(filesChanged);
  const item = (file) => el("li", {}, el("b", {}, file.name), button("Download", () => saveFile(file), "link"), button("Remove", () => remove(file), "link"));
  byId("attached").replaceChildren(...(await attached.all()).map(item));
}

function filesChanged() {
  listFiles();
  changed(form);
}

byId("stated").append(...Object.keys(ship.draft).map(statedField));
byId("decisions").append(...[...facts.values()].filter((fact) => fact.ruling).map((fact) => rulingField(fact, ship.draft)));
factChooser(byId("another"), (name) => {
  const shown = () => byId("stated").querySelector(`:scope > [data-path="${name}"]`);
  if (!shown()) byId("stated").append(statedField(name));
  focusIn(shown());
});
onFiles(byId("companions"), async (files) => {
  await noteNewFiles(files);
  await attached.add(files);
  filesChanged();
});
byId("as_of").value = ship.asOf;
byId("as_of").addEventListener("input", ({ target }) => (ship.asOf = target.value));
byId("as_of").closest("details").open = Boolean(ship.asOf);
listFiles();

liveAnswer(form, byId("answer"), {
  request: (watch) => hasShip() && answerAbout("/page/ship/particulars", watch),
  show() {},
})();
