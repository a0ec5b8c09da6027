// The inputs for one fact. Each writes straight into its holder: the draft, or an item of a list.

import { button, changed, el, focusIn, isMapping, sentence } from "./dom.js";
import { factNamed, labelOf, mayBeOutdated, prose } from "./facts.js";
import { inherited } from "./ship.js";

const NAME = { ...factNamed("name"), label: "Name", definition: "" };
const PLACEHOLDERS = { date: "YYYY-MM-DD" };
/** These lists add to those of the base. */
const OF_ONE_FILE = ["alterations", "weights_added", "weights_removed"];
let made = 0;

export const isNone = (value) => (Array.isArray(value) ? !value.length : /^none$/i.test(value));
export const errorSlot = (id) => el("div", { class: "error", id, role: "alert" });

export function store(holder, key, value) {
  if (value === "" || value?.yaml === "") delete holder[key];
  else holder[key] = value;
}

/** `options` holds values, or pairs of a value and its words. A spelling from a file is kept. */
export function choice(options, value, blank = "Not stated", groups = []) {
  const pair = (option) => (Array.isArray(option) ? option : [option, sentence(option)]);
  const optionOf = ([own, words]) => el("option", { value: own, selected: own === value }, words);
  const known = [...options.map(pair), ...groups.flatMap(([, members]) => members)];
  return el(
    "select",
    {},
    el("option", { value: "" }, blank),
    value && !known.some(([own]) => own === value) && optionOf(pair(value)),
    options.map(pair).map(optionOf),
    groups.map(([label, members]) => el("optgroup", { label }, members.map(optionOf))),
  );
}

export function control(fact, value) {
  if (value && typeof value !== "string") {
    const text = value.yaml ?? JSON.stringify(value);
    return el("textarea", { rows: Math.min(12, Math.max(3, text.split("\n").length)), spellcheck: "false" }, text);
  }
  if (fact.groups) return choice([], value, fact.blank, fact.groups);
  const options = fact.kind === "yes/no" ? ["yes", "no"] : fact.options ?? [];
  if (options.length) return choice(options, value, fact.blank);
  const placeholder = fact.placeholder ?? (fact.may_be_none ? `A ${fact.kind === "date" ? "date" : "value"}, or none` : PLACEHOLDERS[fact.kind]);
  return el("input", { type: "text", value, placeholder, autocomplete: "off" });
}

export function bind(input, holder, key) {
  const wrap = (text) => (input.tagName === "TEXTAREA" ? { yaml: text } : text);
  input.addEventListener("input", () => store(holder, key, wrap(input.value)));
  return input;
}

export const unitOf = (fact) => fact.unit && el("span", { class: "unit" }, ` (${fact.unit.replace(/m\^?2/, "m²").replace(/m\^?3/, "m³").replace("*", "·")})`);

function hint(fact, id) {
  const cite = fact.cite && el("span", { class: "cite-of-fact" }, `(${fact.cite})`);
  return fact.definition && el("p", { class: "hint", id }, prose(`${fact.definition} `), cite);
}

export function labelled(fact, input, path) {
  input.id = `field-${++made}`;
  input.setAttribute("aria-describedby", `${input.id}-hint ${input.id}-error`);
  return el(
    "div",
    { class: `field of-${fact.kind?.replace("/", "-")}`, "data-path": path },
    el("label", { for: input.id, title: fact.definition }, labelOf(fact), unitOf(fact)),
    hint(fact, `${input.id}-hint`),
    input,
    errorSlot(`${input.id}-error`),
  );
}

export function scalarField(fact, holder, path = fact.name) {
  return labelled(fact, bind(control(fact, holder[fact.name]), holder, fact.name), path);
}

/** A new list replaces that of the base, so it starts with the base's items, less what work can put out of date. */
function carriedOver({ name }, base) {
  const listed = isMapping(base) && !OF_ONE_FILE.includes(name) && !mayBeOutdated.has(name) && inherited(name, base);
  const lasting = (item) => Object.fromEntries(Object.entries(item).filter(([key]) => !mayBeOutdated.has(`${name}.${key}`)));
  return Array.isArray(listed) ? structuredClone(listed).filter(isMapping).map(lasting) : [];
}

function listField(fact, holder, path, base) {
  const items = el("div", { class: "items" });
  const none = el("input", { type: "checkbox", checked: isNone(holder[fact.name]) });
  const noneLabel = el("label", { class: "check" }, none, "There are none");
  const complete = el("span", { class: "hint" }, "The list is taken to be complete, so enter every item.");
  const earlier = el("p", { class: "hint if-inherited" }, "The list of the ship before the work is used.");
  const add = button("", addItem);
  const field = el(
    "fieldset",
    { class: "field list", "data-path": path },
    el("legend", {}, fact.label),
    hint(fact),
    earlier,
    items,
    el("div", { class: "row" }, add, noneLabel, complete),
    errorSlot(),
  );
  const listed = () => (Array.isArray(holder[fact.name]) ? holder[fact.name] : []);
  let used = [];

  function addItem() {
    holder[fact.name] = [...(fact.name in holder ? listed() : carriedOver(fact, base)), {}];
    none.checked = false;
    draw();
    focusIn(items.lastElementChild.querySelector(".item-fields"));
    changed(field);
  }

  function removeItem(item) {
    // Without its last item the list is not known again. It does not become "none".
    const rest = listed().filter((other) => other !== item);
    store(holder, fact.name, rest.length ? rest : "");
    draw();
    add.focus();
    changed(field);
  }

  function itemOf(item, n) {
    const known = new Map([NAME, ...fact.fields].map((inner) => [inner.name, inner]));
    const inputs = [...new Set([...known.keys(), ...Object.keys(item)])].map((key) =>
      scalarField(known.get(key) ?? { ...NAME, name: key, label: key }, item, `${path}.${n}.${key}`),
    );
    const remove = button("Remove", () => removeItem(item), "link");
    remove.ariaLabel = `Remove item ${n + 1} of ${fact.label}`;
    return el(
      "fieldset",
      { class: "field item", "data-path": `${path}.${n}` },
      el("legend", {}, `Item ${n + 1}`),
      remove,
      el("div", { class: "item-fields" }, inputs),
      errorSlot(),
    );
  }

  function draw() {
    items.replaceChildren(...listed().map(itemOf));
    add.textContent = listed().length ? "Add another" : "Add one";
    [noneLabel.hidden, complete.hidden] = [listed().length > 0, !listed().length];
    field.showOnly(used);
  }

  /** Hides the empty inputs that the regulation in view does not use. */
  field.showOnly = (names) => {
    used = names;
    for (const inner of items.querySelectorAll(".item-fields > .field")) {
      const key = inner.dataset.path.split(".").pop();
      const isWanted = !used.length || key === NAME.name || used.includes(key);
      inner.hidden = !isWanted && !inner.querySelector("input, select, textarea").value;
    }
  };
  none.addEventListener("input", () => store(holder, fact.name, none.checked ? "none" : ""));
  draw();
  return field;
}

export function fieldOf(fact, draft, base = draft.base) {
  const value = draft[fact.name];
  const fitsList = !value || isNone(value) || (Array.isArray(value) && value.every(isMapping));
  return (fact.kind === "list" && fitsList ? listField : scalarField)(fact, draft, fact.name, base);
}
