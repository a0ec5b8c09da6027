// The facts that a ship can have, and messages that call them by their labels.

import { byId, el, sentence } from "./dom.js";

export const facts = new Map(JSON.parse(byId("fact-list")?.textContent ?? "[]").map((fact) => [fact.name, fact]));

const inner = [...facts.values()].flatMap((fact) => fact.fields.map((f) => [`${fact.name}.${f.name}`, f]));
const labels = new Map([...inner, ...facts].map(([name, fact]) => [name, fact.label]));

export const mayBeOutdated = new Set([...facts.values()].flatMap((fact) => Object.values(fact.outdates).flat()));

/** The keys of a ship file that are no facts. */
export const PARTS = {
  findings: "Survey results",
  rulings: "Exemptions, equivalents and other decisions",
  base: "The ship before it was altered",
};

/** A key that is no fact gets a field all the same, so that it can be emptied. */
export function factNamed(name) {
  return facts.get(name) ?? { name, label: name, kind: "text", definition: "", options: [], fields: [] };
}

/** Of the names that an answer asks for, those that have a field. A list stands for the fields of its items. */
export function withFields(names) {
  const hasField = (fact) => fact && !fact.ruling && fact.kind !== "section";
  return [...new Set(names.map((name) => name.split(".")[0]))].filter((name) => hasField(facts.get(name)));
}

export const labelOf = (fact) =>
  fact.symbol && !fact.label.split(/[ ,]/).includes(fact.symbol) ? `${fact.label}, ${fact.symbol}` : fact.label;

const PAGES = new Map([
  ["keelrule fleet", ["/fleet", "Check a fleet"]],
  ["keelrule check", ["/compliance", "Compliance"]],
  ["keelrule audit", ["/audit", "Alteration"]],
  ["keelrule index", ["/index", "Damage stability"]],
  ["keelrule deadlines", ["/deadlines", "Deadlines"]],
  ["keelrule rules", ["/rules", "Rulebook"]],
  ["keelrule facts", ["/data", "All data"]],
  ["keelrule amendments", ["/amendments", "Amendments"]],
]);

/** What a ship file would say, as the control that says it here. */
const CONTROLS = new Map([
  ["interpolation: straight", "“Straight” under “Lines between offsets”"],
  ["openings: []", "“The ship has no such opening”"],
  ["weights_added: []", "“No weight is added”"],
]);

/** What the engine puts in backticks. A key becomes its label, and a command the link to its page. */
export function inWords(code) {
  if (labels.has(code)) return `“${labels.get(code)}”`;
  if (CONTROLS.has(code)) return CONTROLS.get(code);
  const [href, page] = PAGES.get(code) ?? [];
  return href ? el("a", { href }, page) : el("code", {}, code);
}

/** A message of the engine, as the parts of a paragraph. */
export function prose(text) {
  const parts = sentence(text.replace(/ \(`[\w.-]+`\)/g, "")).split(/`([^`]*)`/);
  return parts.map((part, n) => (n % 2 ? inWords(part) : part));
}

/** Without the key at its start, which the label of the field already gives. */
export function withoutKey(message) {
  const [, key, rest] = /^`?([\w.]+)`?: (.*)/s.exec(message) ?? [];
  return labels.has(key) ? { label: labels.get(key), message: rest } : { message };
}
