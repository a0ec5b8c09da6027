// The Damage stability page: a hull with its rooms, or zones with a table of results.

import { liveAnswer } from "../lib/answer.js";
import { showColumns } from "../lib/columns.js";
import { announce, byId, changed, el, isMapping, onFiles } from "../lib/dom.js";
import { factNamed, prose, withFields } from "../lib/facts.js";
import { fieldOf, scalarField, store } from "../lib/fields.js";
import { noteNewFiles } from "../lib/outdated.js";
import { attempt } from "../lib/problems.js";
import { answerTo } from "../lib/server.js";
import { answerAbout, attached, baseName, downloadAbout, hasShip, inherited, ship } from "../lib/ship.js";
import { askQuestions, shipPage } from "../lib/ship_page.js";
import { tableField } from "../lib/table.js";
import { FURTHER, OPENINGS, ROOMS, ZONES } from "./hull_tables.js";

const AXES = ["+x", "-x", "+y", "-y", "+z", "-z"].map((axis) => [axis, axis]);
const FILE_FIELDS = [
  { name: "units", label: "Unit of the file", options: [["m", "Metres"], ["mm", "Millimetres"], ["ft", "Feet"]], blank: "As the file says, or metres" },
  { name: "scale", label: "Scale of a model", placeholder: "1:50" },
  { name: "forward", label: "Forward axis", options: AXES, blank: "Default" },
  { name: "up", label: "Upward axis", options: AXES, blank: "Default" },
  { name: "aft_perpendicular", label: "Aft perpendicular", placeholder: "0, or aftmost" },
  { name: "baseline", label: "Baseline", placeholder: "0, or lowest" },
  { name: "centreline", label: "Centreline", placeholder: "0, or middle" },
  { name: "station_spacing", label: "Station spacing", unit: "m" },
  { name: "waterline_spacing", label: "Waterline spacing", unit: "m" },
  { name: "interpolation", label: "Lines between offsets", options: ["straight"], blank: "Curved" },
  { name: "sheet", label: "Sheet of a workbook" },
];
const { draft } = ship;
const mapping = (value) => (isMapping(value) ? value : {});
const hull = typeof draft.hull === "string" && draft.hull ? { file: draft.hull } : mapping(draft.hull);
const box = mapping(hull.box);
const subdivision = mapping(draft.subdivision);
if (Array.isArray(draft.profile) && typeof draft.profile[0]?.[0] === "string") draft.profile = [draft.profile];
const isHullInherited = () => !draft.hull && Boolean(inherited("hull"));
const view = () => byId("form").elements.source.value;

/** A section is in the ship for as long as something is entered in it. */
function keepSections() {
  const keep = (holder, name, section) => {
    if (Object.keys(section).length) holder[name] = section;
    else if (holder[name] === section) delete holder[name];
  };
  keep(hull, "box", box);
  keep(draft, "hull", hull);
  keep(draft, "subdivision", subdivision);
  const hasTable = Boolean(inherited("subdivision")?.results);
  byId("both-sources").hidden = !(hasTable && (inherited("rooms") || view() === "hull"));
  byId("hull-only").hidden = !(view() === "results" && inherited("rooms") && !hasTable);
}
byId("form").elements.source.value = inherited("subdivision") && !inherited("rooms") ? "results" : "hull";
for (const event of ["input", "change"]) byId("form").addEventListener(event, keepSections);
keepSections();

/** The table of cases comes before its results, so it goes without them. */
function download(address) {
  const { results, ...zones } = subdivision;
  const own = address.includes("/cases") && results ? { ...draft, subdivision: zones } : draft;
  return downloadAbout(address, { ships: [["ship", own]] });
}
const form = shipPage({ download });

function arrange() {
  for (const part of form.querySelectorAll("[data-view]")) part.hidden = part.dataset.view !== view();
  // Both views use some of the same facts, so those fields are drawn for the one that is shown.
  const names = byId("main-figures").dataset[view()].split(" ");
  byId("main-figures").replaceChildren(...names.map((name) => fieldOf(factNamed(name), draft)));
  byId("of-hull-only").hidden = view() !== "hull";
}

/** A file that the ship names under `key`. Choosing one attaches it. */
function namedFile(id, holder, key, then) {
  async function show() {
    const name = typeof holder[key] === "string" ? baseName(holder[key]) : "";
    const isThere = (await attached.all()).some((file) => file.name === name);
    const blank = holder === hull && isHullInherited() ? "The hull of the ship before the work is used" : "No file chosen";
    byId(`${id}-name`).replaceChildren(name ? el("b", {}, name) : holder[key] ? "Written in the ship file" : blank, name && !isThere ? " is not attached. Choose it here." : "");
    byId(`${id}-remove`).hidden = !holder[key];
    byId(id).closest(".field").dataset.file = name;
    then();
  }
  async function replace(files) {
    await noteNewFiles(files);
    if (typeof holder[key] === "string") await attached.remove(baseName(holder[key]));
    await attached.add(files);
    store(holder, key, files[0]?.name ?? "");
    if (holder === hull && files.length) for (const size of Object.keys(box)) delete box[size];
    changed(form);
    await show();
  }
  onFiles(byId(id), (files) => attempt(byId("ship-bar"), () => replace(files)));
  byId(`${id}-remove`).addEventListener("click", () => replace([]));
  show();
}

function showHullFields() {
  const sizes = ["length", "breadth", "depth"].map((name) => ({ name, label: `Box ${name}`, unit: "m" }));
  byId("box").replaceChildren(...sizes.map((fact) => scalarField(fact, box, `hull.box.${fact.name}`)));
  [byId("box-part").hidden, byId("file-part").hidden] = [Boolean(hull.file) || isHullInherited(), !hull.file];
}

/** Rooms or openings, typed in or read from a spreadsheet. */
function importable(table) {
  const { name } = table;
  const chooser = byId(`${name}-chooser`);
  function draw() {
    const field = tableField({ ...table, holder: () => draft, base: draft.base });
    byId(name).replaceChildren(field);
    const add = field.querySelector(":scope > .row > button");
    if (add) add.after(chooser);
    else field.append(chooser);
  }
  const isNamed = () => (typeof draft[name] === "string" && draft[name].includes(".")) || (isMapping(draft[name]) && !draft[name].name);

  async function read(file, sheet = "") {
    const { items, notes } = await answerTo("/page/ship/rows", [["section", name], ["sheet", sheet]], [["table", file]]);
    draft[name] = items.map(({ parts, ...item }) => (parts?.length === 1 ? { ...item, ...parts[0] } : { ...item, ...(parts && { parts }) }));
    byId(`${name}-notes`).replaceChildren(...notes.flatMap(prose));
    announce(`${items.length} rows were read from ${file.name}.`);
    draw();
    changed(form);
  }
  onFiles(byId(`${name}-file`), ([file]) => {
    const mayReplace = !Array.isArray(inherited(name)) || !inherited(name).length || confirm(`Replace the ${name} in the table?`);
    if (mayReplace) attempt(byId(`${name}-import`), () => read(file));
  });
  draw();
  if (!isNamed()) return;
  attached.all().then((files) => {
    const file = files.find((own) => own.name === baseName(draft[name].file ?? draft[name]));
    if (file) attempt(byId(`${name}-import`), () => read(file, draft[name].sheet));
  });
}

/** A correction goes when a new table no longer has its column. */
function forgetCorrections(headers) {
  const earlier = [...byId("columns").children].map((row) => row.dataset.header);
  const gone = earlier.filter((header) => !headers.includes(header) && header in mapping(draft.column_map));
  for (const header of gone) delete draft.column_map[header];
  if (gone.length) changed(form);
}

async function readColumns() {
  const file = (await attached.all()).find(({ name }) => typeof subdivision.results === "string" && name === baseName(subdivision.results));
  byId("column-part").hidden = !file;
  if (!file) return;
  const corrections = new File([JSON.stringify({ column_map: mapping(draft.column_map) })], "corrections");
  await attempt(byId("column-part"), async () => {
    const { columns, targets } = await answerTo("/page/ship/columns", [], [["ship", corrections], ["table", file]]);
    forgetCorrections(columns.map(({ header }) => header));
    showColumns(byId("columns"), columns, targets, (header, target) => {
      draft.column_map = { ...mapping(draft.column_map), [header]: target };
      changed(form);
      showResultColumns();
    });
  });
}

let reading = Promise.resolve();
const showResultColumns = () => (reading = reading.then(readColumns));

for (const radio of form.elements.source) radio.addEventListener("input", arrange);
arrange();
namedFile("hull-file", hull, "file", showHullFields);
namedFile("results-file", subdivision, "results", showResultColumns);
byId("file-fields").append(...FILE_FIELDS.map((fact) => scalarField(fact, hull, `hull.${fact.name}`)));
[ROOMS, OPENINGS].forEach(importable);
byId("further").append(...FURTHER.map((table) => tableField({ ...table, holder: () => draft, base: draft.base })));
byId("zones").append(
  tableField({ ...ZONES, holder: () => subdivision }),
  scalarField({ name: "collision_bulkhead", label: "Collision bulkhead, from the aft terminal", unit: "m", kind: "number" }, subdivision, "subdivision.collision_bulkhead"),
);
byId("lengthened").hidden = !(draft.lengthen || hull.lengthen);
byId("passenger-part").open = Boolean(inherited("passengers"));

liveAnswer(form, byId("drawing"), {
  request: (watch) => view() === "hull" && inherited("hull") && answerAbout("/page/ship/drawing", watch),
})();
const calculate = liveAnswer(form, byId("answer"), {
  onRequest: true,
  request: (watch) => hasShip() && answerAbout("/page/index", watch),
  show({ missing }, draw) {
    draw();
    const isElsewhere = (name) => form.querySelector(`[data-path="${name}"]:not(#questions *)`);
    askQuestions(byId("questions"), withFields(missing).filter((name) => !isElsewhere(name)), Infinity);
  },
});
byId("calculate").addEventListener("click", async () => {
  if (!hasShip()) return byId("main-figures").querySelector("input, select").focus();
  const answered = calculate();
  byId("answer").scrollIntoView({ block: "center" });
  if (!(await answered)) return;
  byId("answer").scrollIntoView();
  byId("answer").focus({ preventScroll: true });
});
