// When an entry is changed, those that depend on it may be out of date. Nothing is assessed until the user has said.

import { byId, changed, el, isMapping } from "./dom.js";
import { factNamed, facts, labelOf, PARTS } from "./facts.js";
import { store } from "./fields.js";
import { attempt } from "./problems.js";
import { answerTo } from "./server.js";
import { attached, inherited, remember, ship } from "./ship.js";

const IDENTITY = ["name", "imo"];
const MOST_NAMED = 6;
const CERTIFICATE = [
  ...IDENTITY, "type", "gross_tonnage", "deadweight", "length", "contract_date", "keel_date", "delivery_date", "persons", "passengers",
];
/** Changes that the user has called corrections on this page. */
const corrected = new Set();
let settled;

/** To fill a gap is no change. Nor is it one when a file that the ship names is read into its table. */
function isChanged(old, now, unit = "") {
  if (!old) return false;
  if (!now) return true;
  if (typeof old === "object") return old.constructor === now.constructor && Object.keys(old).some((key) => isChanged(old[key], now[key]));
  const bare = (text) => text.trim().toLowerCase().replace(` ${unit.toLowerCase()}`, "");
  return typeof now === "string" && bare(old) !== bare(now);
}

const valueAt = (draft, path) => path.split(".").reduce((holder, key, n) => (n ? holder?.[key] : inherited(key, holder)), draft);
const itemsOf = (name) => (Array.isArray(ship.draft[name]) ? ship.draft[name].filter(isMapping) : []);

/** Whether the ship still has, from before the change, a fact, a field as `list.field`, or a survey result. */
function survives(path) {
  const [name, field] = path.split(".");
  if (name === "findings") return hasSatisfactory(settled.findings, field) && hasSatisfactory(ship.draft.findings, field);
  if (field) return Boolean(settled[name]) && itemsOf(name).some((item) => item[field]);
  return Boolean(settled[name]) && JSON.stringify(ship.draft[name]) === JSON.stringify(settled[name]);
}

/** A checklist file may hold one for any requirement. */
const hasSatisfactory = (findings = [], id = "") =>
  [findings].flat().some((part) => {
    if (!isMapping(part) || "id" in part) return Boolean(part);
    return Object.entries(part).some(([own, entry]) => (!id || own === id) && (entry.finding ?? entry) !== "deficient");
  });

function doubts() {
  const isNew = (path) => !corrected.has(path) && isChanged(valueAt(settled, path), valueAt(ship.draft, path), factNamed(path).unit);
  const others = Object.keys(ship.draft).filter((name) => !CERTIFICATE.includes(name) && settled[name]);
  if (IDENTITY.some(isNew) && others.length) return { changes: IDENTITY.filter(isNew), entries: others, isOtherShip: true };
  const found = [...facts.values()].flatMap((fact) => Object.entries(fact.outdates)).filter(([path]) => isNew(path));
  const causes = found.map(([path, entries]) => [path, entries.filter(survives)]).filter(([, entries]) => entries.length);
  return { changes: causes.map(([path]) => path), entries: [...new Set(causes.flatMap(([, entries]) => entries))] };
}

function named(paths) {
  const label = (path) => {
    const [name, key] = path.split(".");
    const field = factNamed(name).fields.find((own) => own.name === key);
    return `${PARTS[name] ?? labelOf(factNamed(name))}${field ? ` (${field.label})` : ""}`;
  };
  const isRecord = (path) => path.split(".")[0] in PARTS;
  const labels = [...new Set([...paths.filter(isRecord), ...paths].map(label))];
  return [...labels.slice(0, MOST_NAMED), ...(labels.length > MOST_NAMED ? [`and ${labels.length - MOST_NAMED} more`] : [])].join("; ");
}

/** Call it on each change of the ship, before the ship is kept. `isFinished` if the user has left the field. */
export function reviewChanges(isFinished) {
  const { changes, entries, isOtherShip } = doubts();
  byId("outdated").hidden = !entries.length;
  ship.settled = entries.length ? settled : null;
  if (!entries.length) {
    if (isFinished) settled = structuredClone(ship.draft);
    return;
  }
  const [question, text] = isOtherShip
    ? ["Is this still the same ship?", "These entries are from the ship that was open"]
    : ["Are the other data still correct?", "These depend on it"];
  byId("outdated-text").replaceChildren(el("b", {}, question), ` You changed: ${named(changes)}. ${text}: ${named(entries)}.`);
}

/** A deficiency never lapses, so a checklist file is read for those that it holds. */
async function withoutSatisfactory(ids) {
  const own = new File([JSON.stringify({ findings: ship.draft.findings })], "findings");
  const all = await answerTo("/page/ship/findings", [], [["ship", own], ...(await attached.all()).map((file) => ["files", file])]);
  const kept = Object.entries(all).filter(([id, { finding }]) => finding === "deficient" || !(ids.includes(id) || ids.includes(undefined)));
  store(ship.draft, "findings", kept.length ? Object.fromEntries(kept) : ship.draft.base ? [] : "");
}

async function remove() {
  const { entries, isOtherShip } = doubts();
  const paths = entries.map((path) => path.split("."));
  const isSurvey = ([name]) => name === "findings" && !isOtherShip;
  if (paths.some(isSurvey)) await withoutSatisfactory(paths.filter(isSurvey).map(([, id]) => id));
  for (const [name, field] of paths.filter((path) => !isSurvey(path))) {
    if (field) for (const item of itemsOf(name)) delete item[field];
    else if (ship.draft.base && !isOtherShip) ship.draft[name] = ""; // so that the base's older value does not come back
    else delete ship.draft[name];
  }
  if (isOtherShip) {
    ship.work = null;
    await attached.replace([]);
  }
  ship.settled = null;
  remember();
  location.reload();
}

export function watchChanges(form) {
  settled = ship.settled ?? structuredClone(ship.draft);
  reviewChanges();
  byId("outdated-remove").addEventListener("click", ({ target }) => attempt(byId("outdated"), remove, target));
  byId("outdated-keep").addEventListener("click", () => {
    for (const path of doubts().changes) corrected.add(path);
    changed(form);
  });
}
