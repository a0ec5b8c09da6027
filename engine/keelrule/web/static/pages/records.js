// The controls that record a survey result, an exemption or another decision of the Administration.

import { el, isMapping } from "../lib/dom.js";
import { choice, errorSlot, labelled, scalarField, store } from "../lib/fields.js";

const RELIEFS = [["exempt", "Exemption"], ["equivalent", "Equivalent"]];
const DATE = { name: "date", label: "Date", kind: "date" };
const REFERENCE = { name: "reference", label: "Reference", kind: "text" };
const REMARK = { name: "remark", label: "Remark", kind: "text" };
const asList = (value) => (value ? [value].flat() : []);

/** A file's own records replace those of its base, so the first one brings the others with it. */
function own(draft, key, standing) {
  if (draft.base && !(key in draft) && standing) draft[key] = structuredClone(standing[key]);
  return draft[key];
}

/** The mappings by requirement among the survey results. A checklist file may stand beside them. */
const byRequirement = (findings) => asList(findings).filter((part) => isMapping(part) && !("id" in part));

function writeFinding(draft, standing, id, entry) {
  const others = asList(own(draft, "findings", standing)).filter((part) => part.id !== id);
  for (const part of byRequirement(others)) delete part[id];
  if (entry.finding && !byRequirement(others).length) others.push({});
  if (entry.finding) byRequirement(others)[0][id] = entry;
  const kept = others.filter((part) => !isMapping(part) || Object.keys(part).length);
  store(draft, "findings", kept.length > 1 ? kept : kept[0] ?? (draft.base ? [] : ""));
}

export function findingField({ id }, draft, standing) {
  const written = byRequirement(draft.findings).find((part) => id in part)?.[id];
  const entry = { ...(standing.findings[id] ?? (typeof written === "string" ? { finding: written } : written)) };
  const result = choice(["satisfactory", "deficient"], entry.finding, "Not recorded");
  const details = [DATE, REFERENCE, REMARK].map((fact) => scalarField(fact, entry, null));
  const field = el("div", { class: "field record" }, labelled({ label: "Survey result" }, result, null), details, errorSlot());

  function arrange() {
    for (const detail of details) detail.hidden = !entry.finding;
    const n = Array.isArray(draft.findings) ? `${draft.findings.findIndex((part) => part[id])}.` : "";
    field.dataset.path = `findings.${n}${id}`;
    details[0].dataset.path = `${field.dataset.path}.date`;
  }
  field.addEventListener("input", () => {
    entry.finding = result.value;
    writeFinding(draft, standing, id, { finding: entry.finding, ...entry });
    arrange();
  });
  arrange();
  return field;
}

/** One entry for each requirement, so that each can be changed by itself. */
function rulingsOf(draft, standing) {
  const apart = (entry) => {
    const [kind] = RELIEFS.find(([key]) => Array.isArray(entry[key])) ?? [];
    return kind ? entry[kind].map((id) => ({ ...entry, [kind]: id })) : [entry];
  };
  return asList(own(draft, "rulings", standing)).flatMap(apart);
}

/** Puts `entry` in the place of the rulings that `isOld` picks. Gives its path. */
function writeRuling(draft, standing, isOld, entry) {
  const rulings = rulingsOf(draft, standing);
  const place = rulings.findIndex(isOld);
  const rest = rulings.filter((other) => !isOld(other));
  if (entry) rest.splice(place < 0 ? rest.length : place, 0, entry);
  store(draft, "rulings", rest.length || draft.base ? rest : "");
  return `rulings.${rest.indexOf(entry)}`;
}

export function reliefField(row, draft, standing, powers) {
  const isOwn = (entry) => RELIEFS.some(([kind]) => asList(entry[kind]).includes(row.id));
  const written = asList(draft.rulings).filter(isOwn);
  const found = (written.length === 1 ? written[0] : standing.rulings.find(isOwn)) ?? written[0];
  const { exempt, equivalent, items, ...entry } = found ?? {};
  const kind = choice(RELIEFS, exempt ? "exempt" : equivalent ? "equivalent" : "", "None");
  const general = Object.entries(powers).map(([cite, words]) => [cite, `${cite}: ${words}`]);
  const basis = { name: "under", label: "Granted under", options: general, blank: row.departure ? "This regulation" : "Choose the provision" };
  const covered = el("input", { type: "text", value: asList(items).join("; "), placeholder: "All, or names with ; between" });
  const details = [
    scalarField(REFERENCE, entry, null),
    scalarField(basis, entry, null),
    scalarField(DATE, entry, null),
    row.list && labelled({ label: "Items covered" }, covered, null),
  ].filter(Boolean);
  const field = el("div", { class: "field record" }, labelled({ label: "Exemption or equivalent" }, kind, null), details, errorSlot());

  field.locate = () => (field.dataset.path = `rulings.${asList(draft.rulings).findIndex(isOwn)}`);
  const arrange = () => details.forEach((detail) => (detail.hidden = !kind.value));
  field.addEventListener("input", () => {
    const names = covered.value.split(";").map((name) => name.trim()).filter(Boolean);
    writeRuling(draft, standing, isOwn, kind.value && { [kind.value]: row.id, ...entry, ...(names.length && { items: names }) });
    arrange();
  });
  arrange();
  return field;
}

/** A decision that gives a fact, such as the regime that the Administration applies. */
export function rulingField(fact, draft) {
  const isOwn = (entry) => entry[fact.ruling] !== undefined;
  const entry = { ...asList(draft.rulings).find(isOwn) };
  const [value, reference] = [{ ...fact, name: fact.ruling, blank: "No decision" }, REFERENCE].map((own) => scalarField(own, entry, null));
  const place = asList(draft.rulings).findIndex(isOwn);
  const field = el("div", { class: "field record", "data-path": `rulings.${place}` }, value, reference, errorSlot());
  reference.hidden = !isOwn(entry);
  field.addEventListener("input", () => {
    field.dataset.path = writeRuling(draft, null, isOwn, isOwn(entry) && { ...entry });
    reference.hidden = !isOwn(entry);
  });
  return field;
}
