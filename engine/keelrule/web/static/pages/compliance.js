// The Compliance page: one regulation at a time, with its data and a row for each requirement.

import { liveAnswer } from "../lib/answer.js";
import { byId, el } from "../lib/dom.js";
import { factNamed, prose } from "../lib/facts.js";
import { fieldOf } from "../lib/fields.js";
import { showReport } from "../lib/report.js";
import { answerAbout, hasShip, inherited, ship } from "../lib/ship.js";
import { shipPage } from "../lib/ship_page.js";
import { findingField, reliefField } from "./records.js";

const LONG_WARNING = 300;
const form = shipPage();
const rows = new Map();
let answer = null;
let inView = null;

const anchorOf = ({ name, title }) => `#${`${name} ${title}`.toLowerCase().match(/[a-z0-9]+/g).join("-")}`;
const marked = (html) => Object.assign(el("span", { class: "state" }), { innerHTML: html });

/** An address of the summary stays there. Any other may name a regulation. */
const chosen = () => answer.regulations.find((regulation) => anchorOf(regulation) === location.hash);
const listed = () => answer.regulations.filter((own) => own.applies || own === chosen() || byId("show-all").checked);

function showMenu() {
  const parts = Map.groupBy(listed(), (regulation) => regulation.part);
  const link = (href, isCurrent, ...inside) => el("a", { href, "aria-current": isCurrent && "true" }, inside);
  const entry = (own) => link(anchorOf(own), own === chosen(), el("span", {}, el("b", {}, own.name), ` ${own.title}`), marked(own.state));
  const focused = byId("menu").contains(document.activeElement) && document.activeElement.hash;
  byId("menu").replaceChildren(
    link("#summary", !chosen(), el("b", {}, "Summary and full report")),
    ...[...parts].flatMap(([part, members]) => [el("h3", {}, part), ...members.map(entry)]),
  );
  if (focused) byId("menu").querySelector(`[href="${focused}"]`)?.focus({ preventScroll: true });
  const option = (own) => el("option", { value: anchorOf(own), selected: own === chosen() }, `${own.name} ${own.title} (${marked(own.state).textContent.trim()})`);
  const groups = [...parts].map(([label, members]) => el("optgroup", { label }, members.map(option)));
  byId("go-to").replaceChildren(el("option", { value: "#summary" }, "Summary and full report"), ...groups);
}

/** A field stays in its place for as long as the regulation is in view. */
function showFields(regulation) {
  const isStated = (name) => inherited(name) !== undefined;
  const wanted = [...regulation.missing, ...regulation.facts.filter(isStated)];
  for (const name of new Set([...wanted, ...regulation.facts])) {
    const holder = byId(regulation.missing.includes(name) ? "needed" : "entered");
    const shown = byId("data").querySelector(`.fields > [data-path="${name}"]`);
    if (!shown) holder.append(fieldOf(factNamed(name), ship.draft));
    else if (holder.id === "needed" && shown.parentElement !== holder && !shown.contains(document.activeElement)) holder.append(shown);
  }
  for (const field of byId("data").querySelectorAll(".fields > .list")) {
    const start = `${field.dataset.path}.`;
    field.showOnly(regulation.fields.filter((name) => name.startsWith(start)).map((name) => name.slice(start.length)));
  }
  byId("needed-part").hidden = !byId("needed").children.length;
  byId("entered-part").hidden = !byId("entered").children.length;
  byId("entered-count").textContent = byId("entered").children.length;
  byId("to-stability").hidden = !regulation.uses_stability;
}

function showRows(regulation) {
  const isNew = !rows.size;
  for (const row of regulation.rows) {
    if (!rows.has(row.id)) {
      const relief = reliefField(row, ship.draft, answer.records, answer.powers);
      const controls = el("div", { class: "records", role: "group", "aria-label": `Records for ${row.title}` }, findingField(row, ship.draft, answer.records), relief);
      rows.set(row.id, { relief, controls, item: el("li", { id: `row-${row.id}` }, el("div", { class: "report" }), controls) });
      byId(row.applies || !isNew ? "rows" : "other-rows").append(rows.get(row.id).item);
    }
    const { item, controls } = rows.get(row.id);
    if (row.applies && item.parentElement.id !== "rows") byId("rows").append(item);
    showReport(item.firstChild, row.html);
    controls.hidden = !row.applies && !controls.contains(document.activeElement);
  }
  for (const [id, { item }] of rows) item.hidden = !regulation.rows.some((row) => row.id === id);
  byId("other-part").hidden = !byId("other-rows").children.length;
  byId("other-count").textContent = byId("other-rows").children.length;
}

/** It stands above every regulation, so a long list in it is folded away. */
function warning(text) {
  const [, lead, rest] = (text.length > LONG_WARNING && /^(.*?):(.*)/s.exec(text)) || [text, text];
  const words = [el("strong", {}, "Warning. "), ...prose(lead)];
  return rest ? el("details", { class: "warning" }, el("summary", {}, words, "."), prose(rest.trim())) : el("p", { class: "warning" }, words);
}

function showRegulation(regulation) {
  if (anchorOf(regulation) !== inView) {
    rows.clear();
    for (const id of ["needed", "entered", "rows", "other-rows"]) byId(id).replaceChildren();
    byId("entered-part").open = false;
    byId("other-part").open = !regulation.applies;
  }
  byId("regulation-part").textContent = regulation.part;
  byId("regulation-title").textContent = `${regulation.name} ${regulation.title}`;
  byId("warnings").replaceChildren(...answer.warnings.map(warning));
  showFields(regulation);
  showRows(regulation);
}

function showNeighbours(regulation) {
  const place = listed().indexOf(regulation);
  for (const [id, other] of [["previous", listed()[place - 1]], ["next", listed()[place + 1]], ["begin", listed()[0]]]) {
    byId(id).hidden = !other;
    if (other) byId(id).href = anchorOf(other);
    if (other && id !== "begin") byId(id).lastElementChild.textContent = `${other.name} ${other.title}`;
  }
}

function showView() {
  const regulation = chosen();
  [byId("summary").hidden, byId("regulation").hidden] = [Boolean(regulation), !regulation];
  if (regulation) {
    byId("full-report").replaceChildren();
    showRegulation(regulation);
  } else {
    for (const id of ["needed", "entered", "rows", "other-rows"]) byId(id).replaceChildren();
    showReport(byId("full-report"), answer.html);
    linkRows();
  }
  inView = regulation ? anchorOf(regulation) : null;
  showMenu();
  showNeighbours(regulation);
}

/** Each regulation of the full report leads to the place where its data are entered. */
function linkRows() {
  for (const regulation of answer.regulations) {
    const heading = regulation.rows.map(({ id }) => byId(`result-${id}`)?.closest("tbody")?.querySelector("th")).find(Boolean);
    heading?.append(el("a", { class: "enter", href: anchorOf(regulation) }, "Enter data or records"));
  }
}

addEventListener("hashchange", () => {
  if (!answer || (!inView && !chosen())) return;
  showView();
  scrollTo(0, 0);
  byId(chosen() ? "regulation-title" : "summary").focus({ preventScroll: true });
  if (byId("answer").dataset.state === "refused") run();
});
byId("go-to").addEventListener("change", ({ target }) => (location.hash = target.value));
byId("show-all").addEventListener("change", () => answer && showView());

const run = liveAnswer(form, byId("answer"), {
  request(watch) {
    for (const { relief } of rows.values()) relief.locate();
    return hasShip() && answerAbout("/page/ship/compliance", watch);
  },
  show(fresh) {
    answer = fresh;
    showView();
  },
});
run();
