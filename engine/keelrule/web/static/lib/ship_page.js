// What every page about the ship has: the bar with its name, its examples and its downloads.

import { byId, el, onFiles, sentence } from "./dom.js";
import { factNamed, facts } from "./facts.js";
import { fieldOf } from "./fields.js";
import { reviewChanges, watchChanges } from "./outdated.js";
import { attempt, onButtons } from "./problems.js";
import {
  answerAbout, downloadAbout, downloadShip, inherited, mayDiscard, openExample, remember, replaceShip, ship, shipAmong,
} from "./ship.js";

/** The facts as the server has read them. Only a ship with a base needs them. */
let read = {};

function describe() {
  const text = (name) => (typeof inherited(name) === "string" ? inherited(name) : read[name] ?? "");
  const isOpen = Object.keys(ship.draft).length > 0;
  const keel = text("keel_date") && `keel laid ${text("keel_date")}`;
  byId("ship-name").textContent = text("name") || (isOpen ? "Unnamed ship" : "No ship entered yet");
  byId("ship-facts").textContent = sentence([text("type"), keel, ship.asOf && `as of ${ship.asOf}`].filter(Boolean).join(" · "));
  for (const id of ["save", "clear"]) byId(id).hidden = !isOpen;
}

function noteChange({ type }) {
  reviewChanges(type === "change");
  remember();
  describe();
}

/** A field that is blank may have its value from the base. It must not look as if nothing were stated. */
function showInherited(form) {
  const setText = (element, text) => element.textContent !== text && (element.textContent = text);

  function mark() {
    for (const field of form.querySelectorAll(".field[data-path]")) {
      const name = field.dataset.path;
      if (!facts.has(name)) continue;
      const text = name in ship.draft ? "" : read[name];
      const input = field.querySelector(":scope > :is(input, select)");
      field.classList.toggle("inherited", Boolean(text));
      if (!input) continue;
      field.dataset.blank ??= input.options?.[0].textContent ?? input.placeholder;
      if (input.options) setText(input.options[0], text ? sentence(text) : field.dataset.blank);
      else input.placeholder = text || field.dataset.blank;
    }
  }
  const renew = () => answerAbout("/page/ship/particulars").then((found) => (read = found), () => {}).then(mark).then(describe);
  new MutationObserver(mark).observe(form, { childList: true, subtree: true });
  form.addEventListener("change", renew);
  byId("from-base").hidden = false;
  renew();
}

/**
 * Call it before the answer is set up, so that the ship is kept before it is sent.
 * With `isOfWork`, the fields of the page are those of an alteration and not of the ship.
 */
export function shipPage({ download = downloadAbout, isOfWork = false } = {}) {
  const [bar, form] = [byId("ship-bar"), byId("form")];
  describe();
  for (const holder of form.querySelectorAll("[data-facts]")) {
    const [names, labels] = [holder.dataset.facts.split(" "), JSON.parse(holder.dataset.labels ?? "{}")];
    holder.append(...names.map((name) => fieldOf({ ...factNamed(name), ...labels[name] }, ship.draft)));
  }
  watchChanges(form);
  for (const event of ["input", "change"]) form.addEventListener(event, noteChange);
  if (ship.draft.base && !isOfWork) showInherited(form);

  onFiles(byId("load"), (files) =>
    attempt(bar, async () => {
      const [draft, others] = await shipAmong(files);
      if (!mayDiscard()) return;
      await replaceShip(draft, others);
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
    if (!holder.querySelector(`:scope > [data-path="${name}"]`)) holder.append(fieldOf(factNamed(name), ship.draft));
  }
  holder.closest("section").hidden = !holder.children.length;
}

/** A list of every fact that has a field. `add` gets the one that is chosen. */
export function factChooser(select, add) {
  const entered = [...facts.values()].filter((fact) => !fact.ruling && fact.kind !== "section");
  entered.sort((a, b) => a.label.localeCompare(b.label));
  select.append(...entered.map((fact) => el("option", { value: fact.name }, fact.label)));
  select.nextElementSibling.addEventListener("click", () => {
    if (!select.value) return select.focus();
    add(select.value);
    select.value = "";
  });
}
