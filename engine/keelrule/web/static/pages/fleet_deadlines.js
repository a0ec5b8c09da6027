// What falls due for the ships of a register.

import { liveAnswer } from "../lib/answer.js";
import { byId } from "../lib/dom.js";
import { registerPage } from "../lib/register.js";

const answerTo = registerPage({ run: () => run() });
const run = liveAnswer(byId("form"), byId("answer"), { request: (watch) => answerTo("/page/deadlines", watch) });
run();
