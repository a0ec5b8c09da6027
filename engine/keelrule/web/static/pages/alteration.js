// The Alteration page: the ship before and after the work, and the audit of the two.

import { liveAnswer } from "../lib/answer.js";
import { byId, el, focusIn, isMapping, onFiles, sentence } from "../lib/dom.js";
import { factNamed, labelOf } from "../lib/facts.js";
import { bind, control, errorSlot, fieldOf, unitOf } from "../lib/fields.js";
import { attempt } from "../lib/problems.js";
import { refused } from "../lib/server.js";
import {
  answerAbout, attached, downloadAbout, downloadShip, draftOf, hasShip, inherited, remember, replaceShip, ship,
} from "../lib/ship.js";
import { factChooser, shipPage } from "../lib/ship_page.js";
import { plainColumn, tableField } from "../lib/table.js";
import { OPENINGS, ROOMS } from "./hull_tables.js";
import { rulingField } from "./records.js";

const LENGTHS = ["length", "subdivision_length", "length_overall"];
const OWN_FIELDS = ["weights_added", "weights_removed", "subdivision_impact", "rulings", "lengthen"];
const work = { draft: {}, started: "", by: "", isWhole: false, ...ship.work };
const after = work.draft;
const midbody = isMapping(after.lengthen) ? after.lengthen : {};
const hasHull = Boolean(after.hull ?? inherited("hull"));
work.by ||= midbody.by ?? "";

/** A list of weights cannot move the fore body, so after a lengthening it does not give the LCG. */
const unknown = () => (work.by.trim() && (after.weights_added || after.weights_removed) && !after.lightship_lcg ? { lightship_lcg: "" } : {});
const altered = () => (work.isWhole ? after : { ...after, ...unknown(), base: ship.draft });
const request = () => ({
  query: work.started.trim() ? [["started", work.started]] : [],
  ships: [["before", ship.draft, "base."], ["after", altered()]],
});
const form = shipPage({ isOfWork: true, download: (address) => downloadAbout(address, request()) });
const afterInput = (name) => form.querySelector(`[data-path="${name}"] > *`);

function pairRow(name) {
  const fact = factNamed(name);
  const cell = (holder, path, when, more) => {
    const input = bind(control({ ...fact, ...more }, holder[name]), holder, name);
    input.ariaLabel = `${labelOf(fact)}, ${when}`;
    return el("div", { "data-path": path, "data-when": when }, input);
  };
  const same = work.isWhole ? {} : { blank: "No change", placeholder: "" };
  return el(
    "div",
    { class: "field pair" },
    el("span", { title: fact.definition }, labelOf(fact), unitOf(fact)),
    cell(ship.draft, `base.${name}`, "before"),
    cell(after, name, "after", same),
    errorSlot(),
  );
}

function addParticular(name) {
  const isPair = !["list", "section"].includes(factNamed(name).kind) && typeof (after[name] ?? "") === "string";
  if (!afterInput(name)) byId(isPair ? "pairs" : "other-changes").append(isPair ? pairRow(name) : fieldOf(factNamed(name), after, altered().base));
  return form.querySelector(`[data-path="${name}"]`);
}

function weightsTable(name, none) {
  const { label, fields } = factNamed(name);
  const columns = [plainColumn("name", "Item", { width: "wide" }), ...fields.map((f) => plainColumn(f.name, f.label, { unit: f.unit }))];
  return tableField({ name, label, holder: () => after, columns, noun: "a weight", none });
}

/** A new midbody adds its length to each length that the ship states. */
function lengthen(stated) {
  const [, number] = /^\s*(\d+(?:[.,]\d+)?)\s*m?\s*$/.exec(work.by) ?? [];
  if (work.by.trim() && !number) throw refused("Enter the length in metres, such as 30.", "by");
  for (const name of LENGTHS) {
    const [, before] = /^([\d.]+) m$/.exec(stated[name]) ?? [];
    if (number && before) after[name] = `${Number((Number(before) + Number(number.replace(",", "."))).toFixed(3))} m`;
    else if (work.lengthened?.includes(name)) delete after[name];
    const isSum = Boolean(number && before);
    if (after[name]) addParticular(name);
    if (afterInput(name) && (isSum || afterInput(name).readOnly)) Object.assign(afterInput(name), { value: after[name] ?? "", readOnly: isSum });
  }
  work.lengthened = LENGTHS.filter((name) => afterInput(name)?.readOnly);
  byId("midbody-weight").hidden = !number;
  if (number && !hasHull && !work.lengthened.length) throw refused("First enter the length of the ship, below under Before.", "by");
  if (number && hasHull && !midbody.at) throw refused("Enter where the hull is cut.", "at");
  if (number && hasHull) after.lengthen = Object.assign(midbody, { by: `${number} m` });
  else delete after.lengthen;
  keepWork();
}

function keepWork() {
  ship.work = Object.keys(after).length || work.by || work.started ? work : null;
  remember();
}

/** With the entry that keeps the work on record. The entry holds the rulings on the work too. */
async function resultingShip() {
  const { to_record: record } = await answerAbout("/api/audit", {}, request());
  const { base, ...own } = altered();
  if (base && inherited("rulings") && record.alterations) delete own.rulings;
  const alterations = [...(Array.isArray(own.alterations) ? own.alterations : []), ...(record.alterations ?? [])];
  return { ...own, ...record, ...(alterations.length && { alterations }), ...(base && { base }) };
}

byId("pairs").append(...byId("pairs").dataset.pairs.split(" ").map(pairRow));
byId("weights").append(weightsTable("weights_added", "No weight is added"), weightsTable("weights_removed"));
byId("about-work").append(fieldOf({ ...factNamed("subdivision_impact"), definition: "How far the watertight arrangement changes.", cite: "" }, after));
byId("decisions").append(...["major_character", "newer_damage_rules_impracticable"].map((name) => rulingField(factNamed(name), after)));
Object.keys(after).filter((name) => !OWN_FIELDS.includes(name)).forEach(addParticular);
factChooser(byId("another"), (name) => focusIn(addParticular(name)));

for (const [holder, name] of [[work, "started"], [work, "by"], [midbody, "at"]]) {
  byId(name).value = holder[name] ?? "";
  byId(name).addEventListener("input", ({ target }) => (holder[name] = target.value));
}
byId("by").closest(".field").dataset.path = "lengthen.by";
byId("at").closest(".field").dataset.path = "lengthen.at";
byId("midbody").hidden = !hasHull;
byId("midbody").append(
  tableField({ ...ROOMS, path: "lengthen.rooms", label: "Rooms in the new part", hint: "Only where the cut is at a bulkhead. A room that is cut grows.", holder: () => midbody }),
  tableField({ ...OPENINGS, path: "lengthen.openings", label: "Openings in the new part", hint: "Those that are not watertight. In both tables, positions are in the lengthened ship.", none: null, holder: () => midbody }),
);
for (const event of ["input", "change"]) form.addEventListener(event, keepWork);

onFiles(byId("after-file"), ([file]) =>
  attempt(form, async () => {
    const { base, ...draft } = await draftOf(file);
    ship.work = { draft, started: work.started, isWhole: !base };
    remember();
    location.reload();
  }),
);
byId("undo").addEventListener("click", () => {
  if (ship.work && !confirm("Clear all that you have entered about the work?")) return;
  ship.work = null;
  remember();
  location.reload();
});
byId("save-altered").addEventListener("click", ({ target }) =>
  attempt(byId("ship-bar"), async () => downloadShip(await resultingShip(), "-altered"), target),
);
byId("adopt").addEventListener("click", ({ target }) =>
  attempt(byId("ship-bar"), async () => {
    await replaceShip(await resultingShip(), await attached.all());
    location.assign("/compliance");
  }, target),
);

liveAnswer(form, byId("answer"), {
  async request(watch) {
    if (!hasShip()) return null;
    const stated = await answerAbout("/page/ship/particulars", watch, { query: [], ships: [["ship", ship.draft, "base."]] });
    for (const input of form.querySelectorAll("[data-path^='base.'] > *")) {
      const text = stated[input.parentElement.dataset.path.slice("base.".length)] ?? "";
      if (!input.options) input.placeholder = text;
      else input.options[0].textContent = (!input.value && sentence(text)) || "Not stated";
    }
    lengthen(stated);
    return Object.keys(after).length > 0 && answerAbout("/page/audit", watch, request());
  },
})();
