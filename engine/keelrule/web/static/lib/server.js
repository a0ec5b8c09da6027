// Asking the server, following its progress, and saving what it sends.

import { el } from "./dom.js";

const LINES = "application/x-ndjson";

export class Refused extends Error {
  constructor(problems) {
    super(problems[0].message);
    this.problems = problems;
  }
}

export const refused = (message, file = "") => new Refused([{ file, message }]);
const unreachable = () => refused("The server did not answer. Check that `keelrule serve` is still running.");

/** `parts` is a list of [name, File]. Without it, the request is a GET. */
export async function send(path, query, parts, options = {}) {
  if (parts) {
    const { maxBytes, tooLarge } = document.body.dataset;
    const files = parts.map(([, file]) => file).sort((a, b) => b.size - a.size);
    if (files.reduce((sum, file) => sum + file.size, 0) > Number(maxBytes)) {
      throw refused(tooLarge, files[0].name);
    }
    options = { ...options, method: "POST", body: new FormData() };
    for (const [name, file] of parts) options.body.append(name, file);
  }
  try {
    return await fetch(`${path}?${new URLSearchParams(query)}`, options);
  } catch {
    throw unreachable();
  }
}

export async function ask(path, query, parts, options) {
  const response = await send(path, query, parts, options);
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({}));
  throw answer.problems ? new Refused(answer.problems) : refused(`The server answered with status ${response.status}.`);
}

async function* linesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let piece; !(piece = await reader.read()).done; ) {
    const lines = piece.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop();
    yield* lines.filter(Boolean);
  }
  if (rest) yield rest;
}

/** The JSON of an answer. `watch` has a `signal` that cancels the work, and `progress` to call. */
export async function answerTo(path, query, parts, watch = {}) {
  const headers = watch.progress ? { accept: LINES } : {};
  const response = await ask(path, query, parts, { signal: watch.signal, headers });
  let answer;
  try {
    if (!response.headers.get("content-type").startsWith(LINES)) return await response.json();
    for await (const line of linesOf(response)) {
      const found = JSON.parse(line);
      if (found.progress) watch.progress(found.progress);
      else answer = found;
    }
  } catch {
    throw unreachable();
  }
  if (!answer) throw unreachable();
  if (answer.problems) throw new Refused(answer.problems);
  return answer;
}

/** The files of a form, and its other fields as a query. */
export function contents(form) {
  const entries = [...new FormData(form)];
  return {
    query: entries.filter(([, value]) => typeof value === "string" && value.trim()),
    parts: entries.filter(([, value]) => value instanceof File && value.name),
  };
}

export function saveFile(file, name = file.name) {
  const href = URL.createObjectURL(file);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** `stem` goes before the name that the server offers. */
export async function save(response, stem = "") {
  const [, offered] = /filename="(.+)"/.exec(response.headers.get("content-disposition"));
  saveFile(await response.blob(), stem ? `${stem}-${offered}` : offered);
}

export async function exampleFiles(name) {
  const files = await answerTo(`/page/examples/${name}`, []);
  return files.map(({ name, text }) => new File([text], name));
}
