// What falls due for the ship.

import { liveAnswer } from "../lib/answer.js";
import { byId } from "../lib/dom.js";
import { facts } from "../lib/facts.js";
import { answerAbout, hasShip } from "../lib/ship.js";
import { askQuestions, shipPage } from "../lib/ship_page.js";

const form = shipPage();

liveAnswer(form, byId("answer"), {
  request: (watch) => hasShip() && answerAbout("/page/deadlines", watch),
  show(answer, draw) {
    draw();
    const missing = [...byId("answer").querySelectorAll("[data-missing]")].flatMap((row) => row.dataset.missing.split(" "));
    const names = new Set(missing.map((name) => name.split(".")[0]).filter((name) => facts.has(name) && !facts.get(name).ruling));
    askQuestions(byId("questions"), [...names], names.size);
  },
})();
