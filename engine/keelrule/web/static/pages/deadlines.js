// What falls due for the ship.

import { liveAnswer } from "../lib/answer.js";
import { byId } from "../lib/dom.js";
import { facts, withFields } from "../lib/facts.js";
import { answerAbout, hasShip, ship } from "../lib/ship.js";
import { askQuestions, shipPage } from "../lib/ship_page.js";

const BUILT = ["contract_date", "keel_date", "delivery_date"];
const form = shipPage();
// The date of the last drill or survey must stay here, to be renewed.
const stated = Object.keys(ship.draft).filter((name) => facts.get(name)?.kind === "date" && !BUILT.includes(name));
askQuestions(byId("questions"), stated, Infinity);

liveAnswer(form, byId("answer"), {
  request: (watch) => hasShip() && answerAbout("/page/deadlines", watch),
  show(answer, draw) {
    draw();
    const missing = [...byId("answer").querySelectorAll("[data-missing]")].flatMap((row) => row.dataset.missing.split(" "));
    askQuestions(byId("questions"), [...stated, ...withFields(missing)], Infinity);
  },
})();
