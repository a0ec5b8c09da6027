// How each column of a table was read, with a way to correct it.

import { el } from "./dom.js";
import { prose } from "./facts.js";
import { choice, errorSlot } from "./fields.js";

export const IGNORE = "ignore";
let made = 0;

/** `targets` holds pairs of a name and its label. `correct` gets a header and what it holds. */
export function columnRow({ header, fact = "", unit = "", note = "" }, targets, correct) {
  const select = Object.assign(choice(targets, fact, "Not used"), { id: `column-${++made}` });
  const units = el("input", { type: "text", value: unit, hidden: !unit, "aria-label": `Unit of ${header}` });
  const row = el(
    "div",
    { class: fact ? "field column" : "field column ignored", "data-header": header, "data-apart": true },
    el("label", { for: select.id }, header),
    select,
    units,
    note && el("p", { class: "hint" }, prose(note)),
    errorSlot(),
  );
  row.addEventListener("change", ({ target }) => {
    const written = target === units && units.value.trim();
    for (const other of row.parentElement.children) delete other.dataset.places;
    row.dataset.places = "--map map";
    correct(header, written ? `${select.value} (${written})` : select.value || IGNORE);
  });
  return row;
}

/** The rows are drawn afresh, and the keyboard stays where it was. */
export function showColumns(holder, columns, targets, correct) {
  const { activeElement } = document;
  const header = activeElement.closest(".column")?.dataset.header;
  const rows = columns.filter((column) => column.header).map((column) => columnRow(column, targets, correct));
  holder.replaceChildren(...rows);
  rows.find((row) => row.dataset.header === header)?.querySelector(activeElement.tagName).focus();
}
