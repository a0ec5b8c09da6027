// When an entry is changed, those that depend on it may be out of date. Nothing is assessed until the user has said.

import { button, byId, changed, el, isMapping } from "./dom.js";
import { factNamed, facts, labelOf, PARTS } from "./facts.js";
import { isNone, store } from "./fields.js";
import { attempt } from "./problems.js";
import { answerTo } from "./server.js";
import { attached, baseName, inherited, remember, ship } from "./ship.js";

const IDENTITY = ["name", "imo"];
const MOST_NAMED = 4;
const CERTIFICATE = [
  ...IDENTITY, "type", "gross_tonnage", "deadweight", "length", "contract_date", "keel_date", "delivery_date", "persons", "passengers",
];
const LABELS = { "subdivision.results": "Table of results", "subdivision.zones": "Watertight zones" };
/** The lists and tables that the user is correcting on this page. To ask at each cell would stop the work. */
const corrected = new Set();
/** The draft as it was before the change. */
let settled;
let asked;

const factOf = (path) => path.split(".")[0];
const valueAt = (draft, path) => path.split(".").reduce((holder, key, n) => (n ? holder?.[key] : inherited(key, holder)), draft);
const itemsOf = (name) => (Array.isArray(ship.draft[name]) ? ship.draft[name].filter(isMapping) : []);
const isRelief = (ruling) => Boolean(ruling?.exempt || ruling?.equivalent);
const rulingsOf = ({ rulings }) => (rulings ? [rulings].flat() : []);

/** It is no change to fill a gap, to make a date more exact, or to read a file that the ship names into its table. */
function isChanged(old, now, { name, unit, kind } = {}) {
  if (!old) return false;
  if (!now) return true;
  if (isNone(old) || isNone(now)) return isNone(old) !== isNone(now);
  const areLists = Array.isArray(old) && Array.isArray(now);
  // A blank limit of a room is no gap: the room reaches the shell.
  if (areLists && (old.length !== now.length || (name === "rooms" && JSON.stringify(old) !== JSON.stringify(now)))) return true;
  if (typeof old === "object") return old.constructor === now.constructor && Object.keys(old).some((key) => isChanged(old[key], now[key]));
  if (typeof now !== "string" || (kind === "date" && now.startsWith(`${old}-`))) return false;
  const bare = (text) => text.trim().toLowerCase().replace(` ${unit?.toLowerCase()}`, "");
  return bare(old) !== bare(now);
}

/** A checklist file may hold one for any requirement. */
const hasSatisfactory = (findings = [], id = "") =>
  [findings].flat().some((part) => {
    if (!isMapping(part) || "id" in part) return Boolean(part);
    return Object.entries(part).some(([own, entry]) => (!id || own === id) && (entry.finding ?? entry) !== "deficient");
  });

/** Whether the ship still has, from before the change, a fact, a part of one as `fact.field`, or a record. */
function survives(path) {
  const [name, field] = path.split(".");
  const [old, now] = [settled[name], ship.draft[name]];
  const isKept = (a, b) => Boolean(a) && JSON.stringify(a) === JSON.stringify(b);
  if (name === "findings") return hasSatisfactory(old, field) && hasSatisfactory(now, field);
  if (name === "rulings") return [settled, ship.draft].every((draft) => rulingsOf(draft).some(isRelief));
  if (!field) return !CERTIFICATE.includes(name) && isKept(old, now);
  return isMapping(now) ? isKept(old?.[field], now[field]) : Boolean(old) && itemsOf(name).some((item) => item[field]);
}

function doubts() {
  const isNew = (path) => !corrected.has(path) && isChanged(valueAt(settled, path), valueAt(ship.draft, path), factNamed(path));
  const others = Object.keys(ship.draft).filter((name) => !CERTIFICATE.includes(name) && settled[name]);
  if (IDENTITY.some(isNew) && others.length) return { changes: IDENTITY.filter(isNew), entries: others, isOtherShip: true };
  const found = [...facts.values()].flatMap((fact) => Object.entries(fact.outdates)).filter(([path]) => isNew(path));
  const causes = found.map(([path, entries]) => [path, entries.filter(survives)]).filter(([, entries]) => entries.length);
  return { changes: causes.map(([path]) => path), entries: [...new Set(causes.flatMap(([, entries]) => entries))] };
}

function named(paths, labels = LABELS) {
  const label = (path) => {
    const [name, key] = path.split(".");
    const field = factNamed(name).fields.find((own) => own.name === key);
    return labels[path] ?? `${PARTS[name] ?? labelOf(factNamed(name))}${field ? ` (${field.label})` : ""}`;
  };
  // A section is not named beside a part of it.
  const exact = paths.filter((path) => path in PARTS || !paths.some((other) => other in LABELS && other.startsWith(`${path}.`)));
  const all = [...new Set([...exact.filter((path) => factOf(path) in PARTS), ...exact].map(label))];
  const rest = all.slice(MOST_NAMED);
  const more = button(`show ${rest.length} more`, () => more.replaceWith(rest.join("; ")), "link");
  return [all.slice(0, MOST_NAMED).join("; "), ...(rest.length ? ["; ", more] : [])];
}

/** Call it on each change of the ship, before the ship is kept. `isFinished` if the user has left the field. */
export function reviewChanges(isFinished) {
  const { changes, entries, isOtherShip } = doubts();
  byId("outdated").hidden = !entries.length;
  ship.settled = entries.length ? settled : null;
  if (!entries.length) {
    asked = null;
    if (isFinished) settled = structuredClone(ship.draft);
    return;
  }
  // Leaving the field must not draw it again, or the click that left it would be lost.
  if (asked === String([changes, entries])) return;
  asked = String([changes, entries]);
  const [question, text, labels] = isOtherShip
    ? ["Is this still the same ship?", "These entries are from the ship that was open"]
    : ["Are the other data still correct?", "These entries depend on it", { ...LABELS, rulings: "Exemptions and equivalents" }];
  byId("outdated-text").replaceChildren(el("b", {}, question), " You changed: ", ...named(changes), `. ${text}: `, ...named(entries, labels), ".");
  if (document.activeElement.matches("input, select")) document.activeElement.scrollIntoView({ block: "nearest" });
}

/** A new file with the name of an attached one changes the ship, though no entry shows it. Call it before attaching. */
export async function noteNewFiles(files) {
  const held = (await attached.all()).map(({ name }) => name);
  const replaced = files.map(({ name }) => name).filter((name) => held.includes(name));
  const renamed = (_, value) => (typeof value === "string" && replaced.includes(baseName(value)) ? `earlier ${baseName(value)}` : value);
  settled = JSON.parse(JSON.stringify(settled), renamed);
}

/** A deficiency never lapses, so a checklist file is read for those that it holds. */
async function withoutSatisfactory(ids) {
  const own = new File([JSON.stringify({ findings: ship.draft.findings })], "findings");
  const all = await answerTo("/page/ship/findings", [], [["ship", own], ...(await attached.all()).map((file) => ["files", file])]);
  const kept = Object.entries(all).filter(([id, { finding }]) => finding === "deficient" || !(ids.includes(id) || ids.includes(undefined)));
  store(ship.draft, "findings", kept.length ? Object.fromEntries(kept) : ship.draft.base ? [] : "");
}

/** An altered ship keeps the key with no value, so that the older value of its base does not come back. */
function removeEntry(name, field) {
  const { draft } = ship;
  if (name === "rulings") {
    const kept = rulingsOf(draft).filter((ruling) => !isRelief(ruling));
    store(draft, name, kept.length || draft.base ? kept : "");
  } else if (field) for (const item of isMapping(draft[name]) ? [draft[name]] : itemsOf(name)) delete item[field];
  else if (draft.base) draft[name] = "";
  else delete draft[name];
}

async function remove() {
  const { entries, isOtherShip } = doubts();
  if (isOtherShip) {
    for (const name of entries) delete ship.draft[name];
    ship.work = null;
    await attached.replace([]);
  } else {
    const { surveys, rest = [] } = Object.groupBy(entries.map((path) => path.split(".")), ([name]) => (name === "findings" ? "surveys" : "rest"));
    if (surveys) await withoutSatisfactory(surveys.map(([, id]) => id));
    for (const path of rest) removeEntry(...path);
  }
  ship.settled = null;
  remember();
  location.reload();
}

function copyChanges(from, to) {
  for (const name of doubts().changes.map(factOf)) {
    if (name in from) to[name] = structuredClone(from[name]);
    else delete to[name];
  }
}

function keep(form) {
  const isTable = (path) => [valueAt(ship.draft, path), ...Object.values(valueAt(ship.draft, path) ?? {})].some(Array.isArray);
  const tables = doubts().changes.filter(isTable);
  copyChanges(ship.draft, settled);
  for (const path of tables) corrected.add(path);
  changed(form);
}

/** Only the change is taken back. What was entered since stays. */
function undo() {
  copyChanges(settled, ship.draft);
  reviewChanges();
  remember();
  location.reload();
}

export function watchChanges(form) {
  settled = ship.settled ?? structuredClone(ship.draft);
  reviewChanges();
  byId("outdated-remove").addEventListener("click", ({ target }) => attempt(byId("outdated"), remove, target));
  byId("outdated-keep").addEventListener("click", () => keep(form));
  byId("outdated-undo").addEventListener("click", undo);
}
