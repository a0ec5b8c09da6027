// A list as a table to edit: rooms, openings, zones or weights.

import { button, changed, el, focusIn, isMapping } from "./dom.js";
import { prose } from "./facts.js";
import { control, errorSlot, isNone, scalarField, store, unitOf } from "./fields.js";
import { inherited } from "./ship.js";

const text = (value) => (value == null || /^(null|~)$/.test(value) ? "" : value);
const isText = (value) => value === undefined || typeof value === "string";
const pieces = (written, separator) => written.split(separator).map((piece) => piece.trim()).filter(Boolean);

// A column reads the text of its cell from an item, or null if no text can stand for the value.

export const plainColumn = (key, label, more = {}) => ({
  label,
  path: key,
  read: (item) => (isText(item[key]) ? text(item[key]) : null),
  write: (item, written) => store(item, key, written),
  ...more,
});

/** One number of a range or of a point. */
export const placeColumn = (key, index, size, label, more = {}) => ({
  label,
  path: `${key}.${index}`,
  read: (item) => (!item[key] || (Array.isArray(item[key]) && item[key].every(isText)) ? text(item[key]?.[index]) : null),
  write(item, written) {
    const all = Array.from({ length: size }, (_, n) => (n === index ? written : text(item[key]?.[n])));
    store(item, key, all.some(Boolean) ? all : "");
  },
  ...more,
});

export const listColumn = (key, label, more = {}) => ({
  label,
  path: key,
  read: (item) => ([item[key]].flat().every(isText) ? [item[key] ?? []].flat().join("; ") : null),
  write: (item, written) => store(item, key, written.trim() && pieces(written, ";")),
  ...more,
});

export const pointsText = (points = []) => (Array.isArray(points[0]) ? points : [points]).map((p) => p.join(" / ")).join("; ");
export const pointsOf = (written) => pieces(written, ";").map((point) => pieces(point, "/"));

const isLengthened = (draft) => isMapping(draft) && Boolean(draft.lengthen || draft.hull?.lengthen || isLengthened(draft.base));

/** The rows of a base, or null if they are in a file or a lengthening has moved them. */
function rowsOfBase(name, base) {
  const rows = inherited(name, base);
  return Array.isArray(rows) && rows.every((row) => typeof row === "object") && !isLengthened(base) ? structuredClone(rows) : null;
}

/**
 * `holder()` gives the object that has the list under `name`. With `none`, the list can be stated to
 * be empty. `parts` names the columns that an item with several parts has once for each part.
 * With `base`, the list of that ship is used until this one is entered.
 */
export function tableField({ name, path = name, label, hint, holder, columns, noun, none, parts, base, newItem = () => ({}) }) {
  const value = holder()[name];
  const isSingle = isMapping(value) && Object.keys(value).every((key) => columns.some((c) => c.path.split(".")[0] === key));
  if (isSingle) holder()[name] = [value];
  else if (value && !isNone(value) && !(Array.isArray(value) && value.every((item) => typeof item === "object"))) {
    return scalarField({ name, label, kind: "text" }, holder(), path);
  }
  const listed = () => (Array.isArray(holder()[name]) ? holder()[name] : []);
  const earlier = isMapping(base) && inherited(name, base);
  const isInherited = () => !(name in holder()) && Boolean(typeof base === "string" || (earlier && !isNone(earlier)));
  const ofBase = el("p", { class: "hint" }, el("i", {}, "The rows of the ship before the work are used."));
  const body = el("tbody");
  const heads = columns.map((column) => el("th", { scope: "col", class: column.width, title: column.label }, column.heading ?? column.label, unitOf(column)));
  const table = el("div", { class: "grid-table" }, el("table", {}, el("thead", {}, el("tr", {}, heads, el("td"))), body));
  const box = el("input", { type: "checkbox", checked: value !== undefined && isNone(value) });
  const noneLabel = el("label", { class: "check" }, box, none);
  const add = button(`Add ${noun}`, addRow);
  const field = el(
    "fieldset",
    { class: "field table", "data-path": path },
    el("legend", {}, label),
    hint && el("p", { class: "hint" }, prose(hint)),
    ofBase,
    table,
    errorSlot(),
    el("div", { class: "row" }, add, none && noneLabel),
  );

  function cell(column, item, own, number, at) {
    const written = column.read(own);
    const input = control({ blank: "", ...column }, written ?? "as in the file");
    input.disabled = written === null;
    input.ariaLabel = `${column.label}, row ${number}`;
    input.addEventListener("input", () => {
      column.write(own, input.value);
      // A new row joins the list when something is entered in it.
      if (!listed().includes(item)) holder()[name] = [...listed(), item];
      box.checked = false;
      ofBase.hidden = true;
    });
    return el("td", { "data-path": `${at}.${column.path}` }, input);
  }

  function rowsOf(item, n) {
    const several = parts && Array.isArray(item.parts) && item.parts.every(isMapping) && item.parts.length;
    return (several ? item.parts : [item]).map((part, k) => {
      const [at, number] = [`${path}.${n}`, k ? `${n + 1}, part ${k + 1}` : n + 1];
      const cells = columns.map((column) => {
        if (several && parts.includes(column.path.split(".")[0])) return cell(column, item, part, number, `${at}.parts.${k}`);
        return k ? el("td", { class: "hint" }, column === columns[0] && `part ${k + 1}`) : cell(column, item, item, number, at);
      });
      const actions = [parts && !k && ["+", `Add a part to row ${number}`, () => addPart(item)], ["×", `Remove row ${number}`, () => remove(item, k && part)]];
      const buttons = actions.filter(Boolean).map(([sign, title, act]) => Object.assign(button(sign, act, "icon"), { title, ariaLabel: title }));
      return el("tr", { "data-row": number, "data-path": k ? `${at}.parts.${k}` : at }, cells, el("td", { class: "actions" }, buttons));
    });
  }

  function addRow() {
    if (box.checked) box.click(); // a row that is still blank must not stand for "none"
    // A new table replaces that of the base, and an opening that is left out could give a pass.
    if (isInherited()) {
      const rows = isMapping(base) && rowsOfBase(name, base);
      if (rows) holder()[name] = rows;
      else if (!confirm("This table replaces that of the ship before the work. You must enter every row again.")) return;
    }
    draw();
    body.append(...rowsOf(newItem(), listed().length));
    [table.hidden, noneLabel.hidden] = [false, true];
    focusIn(body.lastElementChild);
  }

  function addPart(item) {
    if (!listed().includes(item)) return;
    item.parts ??= [Object.fromEntries(parts.filter((key) => item[key]).map((key) => [key, item[key]]))];
    for (const key of parts) delete item[key];
    item.parts.push(structuredClone(item.parts.at(-1)));
    draw();
    focusIn(body.querySelector(`[data-path="${path}.${listed().indexOf(item)}.parts.${item.parts.length - 1}"]`));
    changed(field);
  }

  function remove(item, part) {
    if (part) item.parts = item.parts.filter((other) => other !== part);
    else if (listed().includes(item)) {
      // Without its last row the list is not known again. It does not become "none".
      const rest = listed().filter((other) => other !== item);
      store(holder(), name, rest.length ? rest : "");
    }
    draw();
    add.focus();
    changed(field);
  }

  function draw() {
    body.replaceChildren(...listed().flatMap(rowsOf));
    ofBase.hidden = !isInherited();
    [table.hidden, noneLabel.hidden] = [!listed().length, listed().length > 0];
  }

  box.addEventListener("input", () => {
    store(holder(), name, box.checked ? [] : "");
    ofBase.hidden = !isInherited();
  });
  draw();
  return field;
}
