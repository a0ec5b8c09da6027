// Keeps an answer in step with its form: one request at a time, with progress and a way to cancel.

import { announce, focusIn } from "./dom.js";
import { clearProblems, elementAtFault, showProblem } from "./problems.js";
import { showReport } from "./report.js";
import { Refused } from "./server.js";

const PAUSE_MS = 350;

/**
 * `holder` is made by the macro `answer`, and its `data-state` says what it shows.
 * `request(watch)` gives the answer, or nothing while there is nothing to ask.
 * An answer that is `onRequest` is withdrawn when the form changes, and waits for `run`.
 */
export function liveAnswer(form, holder, { request, show, refusal, onRequest = false }) {
  const part = (name) => holder.querySelector(`.${name}`);
  let running, timer, typingIn, isFinished;
  let problems = [];
  let latest = 0;

  function enter(state) {
    holder.dataset.state = state;
    if (state === "empty") holder.classList.remove("answered");
    holder.ariaBusy = state === "busy" ? "true" : null;
    if (part("result")) part("result").inert = state === "refused" || state === "cancelled";
  }

  function progress({ done, total, text }) {
    part("task").textContent = total ? `${text}: ${done.toLocaleString("en")} of ${total.toLocaleString("en")}` : text;
    if (total) part("progress").value = done / total;
    else part("progress").removeAttribute("value");
  }

  /** Work that reports its progress stops at once. Other work is cheaper to finish than to restart. */
  function stop(state) {
    clearTimeout(timer);
    latest += 1;
    if (running?.isLong || state === "cancelled") running?.controller.abort();
    enter(state);
  }

  async function asked(turn, own) {
    function follow(step) {
      own.isLong = true;
      if (turn === latest) progress(step);
      else own.controller.abort();
    }
    try {
      return { answer: await request({ signal: own.controller.signal, progress: follow }), found: [] };
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      return { found: error.problems };
    }
  }

  async function run() {
    stop("busy");
    progress({ text: "Working…" });
    const turn = latest;
    await running?.outcome;
    if (turn !== latest) return false;
    running = { controller: new AbortController() };
    running.outcome = asked(turn, running);
    const { answer, found } = await running.outcome;
    if (turn !== latest) return false;
    problems = found;
    if (answer) {
      holder.classList.add("answered");
      (show ?? draw)(answer, () => draw(answer));
    } else if (found.length) refusal?.(found);
    enter(found.length ? "refused" : answer ? "done" : "empty");
    showProblems();
    return Boolean(answer);
  }

  const draw = ({ html }) => showReport(part("body"), html);

  /** A value or a row that is still being entered is not yet an error. */
  function showProblems() {
    clearProblems(form);
    const isOpen = (at) => at?.contains(typingIn) || at?.closest("tr[data-row], .record")?.contains(document.activeElement);
    const located = problems.filter(({ askedBy }) => !askedBy).map((problem) => [problem, elementAtFault(form, problem)]);
    const shown = located.filter(([, at]) => isFinished || !isOpen(at));
    for (const [problem, at] of shown) showProblem(form, problem, at);
    holder.classList.toggle("held", shown.length > 0);
    // A server that is busy or stopped leaves no entry to correct.
    holder.classList.toggle("no-entry", shown.every(([{ field, line }, at]) => !(at || field || line)));
  }

  function outdate(pause) {
    if (onRequest) {
      problems = [];
      return stop("empty");
    }
    stop("busy");
    timer = setTimeout(run, pause);
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    if (!target.matches("[type=text], [type=search], textarea") || target.closest("[data-apart]")) return;
    [typingIn, isFinished] = [target, false];
    outdate(PAUSE_MS);
  });
  form.addEventListener("change", ({ target }) => {
    if (target.closest("[data-apart]") || target === typingIn) return;
    isFinished = false;
    outdate(0);
  });
  const reveal = () => holder.dataset.state === "refused" && !holder.classList.contains("held") && showProblems();
  form.addEventListener("keydown", ({ key, target }) => {
    if (key !== "Enter" || target.tagName !== "INPUT") return;
    isFinished = true;
    reveal();
  });
  form.addEventListener("focusout", () => {
    typingIn = null;
    setTimeout(reveal);
  });
  part("cancel").addEventListener("click", () => {
    stop("cancelled");
    announce("Cancelled.");
    part("cancelled .again").focus();
  });
  for (const again of holder.querySelectorAll(".again")) again.addEventListener("click", run);
  part("to-error").addEventListener("click", () => {
    const slot = form.querySelector(".error:not(:empty)");
    slot?.scrollIntoView({ block: "center" });
    (form.querySelector("[aria-invalid]") ?? { focus: () => focusIn(slot?.closest(".field")) }).focus();
  });
  return run;
}
