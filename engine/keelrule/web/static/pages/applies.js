// The first page: the particulars from the certificate, and the requirements that apply.

import { liveAnswer } from "../lib/answer.js";
import { byId } from "../lib/dom.js";
import { answerAbout, hasShip, ship } from "../lib/ship.js";
import { askQuestions, shipPage } from "../lib/ship_page.js";

const QUESTIONS_AT_ONCE = 5;
const form = shipPage();
const isOnCertificate = (name) => byId("certificate").querySelector(`[data-path="${name}"]`);

const others = Object.keys(ship.draft).filter((name) => !isOnCertificate(name)).length;
byId("other-entries").hidden = !others;
byId("other-entries").firstElementChild.textContent = others === 1 ? "1 more entry" : `${others} more entries`;

liveAnswer(form, byId("answer"), {
  request: (watch) => hasShip() && answerAbout("/page/ship/applies", watch),
  show({ questions }, draw) {
    draw();
    askQuestions(byId("questions"), questions.filter((name) => !isOnCertificate(name)), QUESTIONS_AT_ONCE);
  },
})();
