// The fleet check: how each column was read, a filter on the ships, and the ship that a row opens.

import { liveAnswer } from "../lib/answer.js";
import { columnRow, showColumns } from "../lib/columns.js";
import { announce, button, byId, el, focusIn } from "../lib/dom.js";
import { facts, labelOf } from "../lib/facts.js";
import { attempt } from "../lib/problems.js";
import { reading, registerPage, remember } from "../lib/register.js";
import { contents } from "../lib/server.js";
import { mayDiscard, replaceShip, ship } from "../lib/ship.js";

const PAUSE_MS = 300;
const [form, filter] = [byId("form"), byId("filter")];
const targets = [...facts.values()]
  .filter((fact) => fact.is_column)
  .map((fact) => [fact.name, labelOf(fact)])
  .sort(([, a], [, b]) => a.localeCompare(b));
let timer;

// On a narrow screen the columns would stand between the register and its results.
byId("column-part").open = matchMedia("(min-width: 62rem)").matches;

function correct(header, target) {
  reading.corrections[header] = target;
  remember();
  run();
}

async function openShip(row) {
  const draft = await answerTo("/page/fleet/ship", {}, [["row", row]]);
  // Going from one ship of the fleet to the next loses nothing, unless the first was edited.
  if (JSON.stringify([ship.draft, ship.work]) !== reading.opened && !mayDiscard()) return;
  await replaceShip(draft);
  reading.opened = JSON.stringify([draft, null]);
  remember();
  location.assign("/");
}

function linkShips() {
  byId("ships").querySelector(".lead").append(" Select a name to open that ship.");
  byId("report").querySelector(".answer").append(el("p", {}, el("a", { href: "#ships" }, "Go to the list of ships")));
  for (const row of byId("ships").querySelectorAll("[data-row]")) {
    const name = row.querySelector("b");
    const open = button(name.textContent, () => attempt(form, () => openShip(row.dataset.row), open), "link");
    open.title = "Open this ship";
    name.replaceChildren(open);
  }
}

const answerTo = registerPage({
  run: () => run(),
  onNew() {
    filter.reset();
    byId("columns").replaceChildren();
    byId("column-part").hidden = true;
  },
});

const run = liveAnswer(form, byId("answer"), {
  request: (watch) => answerTo("/page/fleet", watch, contents(filter).query),
  show({ columns }, draw) {
    const focused = filter.contains(document.activeElement) && document.activeElement;
    draw();
    const heading = byId("ships").querySelector("h2");
    heading.after(filter);
    if (focused) focused.focus({ preventScroll: true });
    announce(heading.textContent);
    linkShips();
    showColumns(byId("columns"), columns, targets, correct);
    byId("column-part").hidden = false;
  },
  // If no header is known, naming a column is the only way on.
  refusal: () => Object.assign(byId("column-part"), { hidden: false, open: true }),
});

// The server filters, since the page lists only the first ships of a long register.
filter.addEventListener("submit", (event) => event.preventDefault());
filter.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(run, PAUSE_MS);
});

byId("add").addEventListener("click", () => {
  const header = byId("header").value.trim();
  if (!header) return byId("header").focus();
  byId("columns").append(columnRow({ header }, targets, correct));
  focusIn(byId("columns").lastElementChild);
  byId("header").value = "";
});
run();
