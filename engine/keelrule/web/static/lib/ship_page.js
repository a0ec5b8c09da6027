// What every page about the ship has: the bar with its name, its examples and its downloads.

import { byId, el, onFiles, sentence } from "./dom.js";
import { factNamed } from "./facts.js";
import { fieldOf } from "./fields.js";
import { attempt, onButtons } from "./problems.js";
import {
  downloadAbout, downloadShip, draftOf, inherited, mayDiscard, openExample, remember, replaceShip, ship,
} from "./ship.js";

function describe() {
  const text = (name) => (typeof inherited(name) === "string" ? inherited(name) : "");
  const isOpen = Object.keys(ship.draft).length > 0;
  const keel = text("keel_date") && `keel laid ${text("keel_date")}`;
  byId("ship-name").textContent = text("name") || (isOpen ? "Unnamed ship" : "No ship entered yet");
  byId("ship-facts").textContent = sentence([text("type"), keel, ship.asOf && `as of ${ship.asOf}`].filter(Boolean).join(" · "));
  for (const id of ["save", "clear"]) byId(id).hidden = !isOpen;
}

function noteChange() {
  remember();
  describe();
}

/** Call it before the answer is set up, so that the ship is kept before it is sent. */
export function shipPage({ download = downloadAbout } = {}) {
  const [bar, form] = [byId("ship-bar"), byId("form")];
  describe();
  for (const holder of form.querySelectorAll("[data-facts]")) {
    const [names, labels] = [holder.dataset.facts.split(" "), JSON.parse(holder.dataset.labels ?? "{}")];
    holder.append(...names.map((name) => fieldOf({ ...factNamed(name), ...labels[name] }, ship.draft)));
  }
  for (const event of ["input", "change"]) form.addEventListener(event, noteChange);

  onFiles(byId("load"), ([file]) =>
    attempt(bar, async () => {
      const draft = await draftOf(file);
      if (!mayDiscard()) return;
      await replaceShip(draft);
      location.reload();
    }),
  );
  byId("save").addEventListener("click", () => attempt(bar, () => downloadShip(), byId("save")));
  byId("clear").addEventListener("click", async () => {
    if (!mayDiscard()) return;
    await replaceShip({});
    location.assign("/");
  });
  onButtons("example", bar, async (name) => (await openExample(name)) && location.reload());
  onButtons("download", bar, download);
  return form;
}

/** Shows the fields of the first few `names`. An answer stays where it was given. */
export function askQuestions(holder, names, most) {
  const shown = new Map([...holder.children].map((field) => [field.dataset.path, field]));
  const isHeld = holder.contains(document.activeElement);
  for (const [name, field] of shown) {
    const stays = ship.draft[name] || field.contains(document.activeElement) || (isHeld && names.includes(name));
    if (!stays && !names.slice(0, most).includes(name)) field.remove();
  }
  for (const name of names.slice(0, most)) {
    if (!shown.get(name)?.isConnected) holder.append(fieldOf(factNamed(name), ship.draft));
  }
  holder.closest("section").hidden = !holder.children.length;
}

/** A list of every fact that has a field. `add` gets the one that is chosen. */
export function factChooser(select, facts, add) {
  const entered = [...facts.values()].filter((fact) => !fact.ruling && fact.kind !== "section");
  entered.sort((a, b) => a.label.localeCompare(b.label));
  select.append(...entered.map((fact) => el("option", { value: fact.name }, fact.label)));
  select.nextElementSibling.addEventListener("click", () => {
    if (!select.value) return select.focus();
    add(select.value);
    select.value = "";
  });
}
