// Showing what the server refused, beside the field at fault.

import { el } from "./dom.js";
import { prose, withoutKey } from "./facts.js";
import { Refused } from "./server.js";

export function clearProblems(root) {
  for (const slot of root.querySelectorAll(".error")) slot.replaceChildren();
  for (const input of root.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
}

/** The innermost element whose `data-path` holds the problem, or the field of its option or file. */
export function elementAtFault(root, { field, file }) {
  const within = (holder) => `${field}.`.startsWith(`${holder.dataset.path}.`);
  const holders = field ? [...root.querySelectorAll("[data-path]")].filter(within) : [];
  const shown = holders.filter((holder) => !holder.closest("[data-view][hidden]"));
  const fields = [...root.querySelectorAll(".field")];
  const holds = (own) => [...(own.querySelector("[type=file]")?.files ?? [])].map(({ name }) => name);
  const names = (own) => [...holds(own), own.dataset.file].filter(Boolean);
  return (
    shown.sort((a, b) => a.dataset.path.length - b.dataset.path.length).at(-1) ??
    fields.find((own) => own.dataset.places?.split(" ").includes(file.split("/")[0])) ??
    fields.find((own) => names(own).some((name) => file.startsWith(name)))
  );
}

function placeOf(problem, at, label) {
  const row = at?.closest("tr[data-row]");
  if (row) return `Row ${row.dataset.row}`;
  if (problem.field) return at ? "" : label;
  const isFile = problem.line || /\.\w+/.test(problem.file);
  return isFile ? [problem.file, problem.line && `line ${problem.line}`].filter(Boolean).join(", ") : "";
}

/** Beside its field, or at the head of the form if it has none. Gives the input to correct. */
export function showProblem(root, problem, at = elementAtFault(root, problem)) {
  if (problem.askedBy) return problem.askedBy;
  const slot = at?.closest(".field")?.querySelector(":scope > .error") ?? root.querySelector(".error.general");
  const { label, message } = withoutKey(problem.message);
  const place = placeOf(problem, at, label);
  const elsewhere = problem.field && !at && location.pathname !== "/data";
  const link = elsewhere && [" ", el("a", { href: "/data" }, "Correct it under All data")];
  slot.append(el("p", {}, place && el("b", {}, `${place}: `), prose(message), link));
  if (!problem.field && problem.excerpt) slot.append(el("pre", {}, problem.excerpt));
  if (at) at.hidden = false;
  for (let part = at?.closest("details"); part; part = part.parentElement.closest("details")) part.open = true;
  const input = at?.querySelector("input, select, textarea");
  if (at?.tagName !== "FIELDSET") input?.setAttribute("aria-invalid", "true");
  return input;
}

/** Runs some work, marks `busy` meanwhile, and shows in `root` what the server refuses. */
export async function attempt(root, work, busy = root) {
  if (busy.hasAttribute("aria-busy")) return;
  busy.setAttribute("aria-busy", "true");
  clearProblems(root);
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    error.problems.map((problem) => showProblem(root, problem)).find(Boolean)?.focus();
    root.querySelector(".error:not(:empty)")?.scrollIntoView({ block: "nearest" });
  } finally {
    busy.removeAttribute("aria-busy");
  }
}

/** Each button with this data attribute calls `work` with its value. */
export function onButtons(name, root, work) {
  for (const own of document.querySelectorAll(`button[data-${name}]`)) {
    own.addEventListener("click", () => attempt(root, () => work(own.dataset[name]), own));
  }
}
