// The ship that is carried from page to page, and the requests about it.

import { byId, isMapping } from "./dom.js";
import { Refused, answerTo, ask, exampleFiles, refused, save, saveFile } from "./server.js";
import { stored, storedFiles } from "./store.js";

/** `settled` is the draft before a change, for as long as the question about that change is open. */
const empty = () => ({ draft: {}, asOf: "", work: null, settled: null });
export const { state: ship, remember } = stored("ship", empty());
export const attached = storedFiles("ship");

/** What an altered ship does not state, it may take from the base inside its file. */
export const inherited = (name, draft = ship.draft) => draft[name] ?? (isMapping(draft.base) ? inherited(name, draft.base) : undefined);
export const hasShip = () => Object.keys(ship.draft).some((key) => !["name", "imo"].includes(key));
export const mayDiscard = () =>
  !Object.keys(ship.draft).length || confirm("This replaces the ship that is open. What you have not downloaded is lost.");

export function stem(draft = ship.draft) {
  const name = inherited("name", draft);
  return (typeof name === "string" && name.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join("-").slice(0, 60)) || "ship";
}

export const baseName = (path) => path.split(/[\\/]/).pop();
export const draftOf = (file) => answerTo("/page/ship/draft", [], [["ship", file]]);

/** The draft of the one ship file that is no other's base, and the files that came with it. */
export async function shipAmong(files) {
  const texts = files.length > 1 ? files.filter(({ name }) => /\.(ya?ml|json)$/i.test(name)) : files;
  const drafts = await Promise.all(texts.map(draftOf));
  const isBase = ({ name }) => drafts.some(({ base }) => typeof base === "string" && baseName(base) === name);
  const own = texts.length > 1 ? texts.filter((file) => !isBase(file)) : texts;
  if (own.length !== 1) throw refused("Choose one ship file, together with the files that it names.");
  return [drafts[texts.indexOf(own[0])], files.filter((file) => file !== own[0])];
}

export async function replaceShip(draft, files = [], work = null) {
  await attached.replace(files);
  Object.assign(ship, empty(), { draft, work });
  remember();
}

/** The second file of an example is the ship after an alteration, or a file that the ship names. */
export async function openExample(name) {
  const [first, ...others] = await exampleFiles(name);
  const altered = others.find((file) => file.name.endsWith(".yaml"));
  const [draft, after] = await Promise.all([draftOf(first), altered && draftOf(altered)]);
  if (!mayDiscard()) return false;
  delete after?.base;
  await replaceShip(draft, others.filter((file) => file !== altered), after && { draft: after });
  return true;
}

/** The ship file of a draft, and the field that stands on each of its lines. */
async function written(draft, name, signal) {
  if (ship.settled) throw new Refused([{ file: "", message: "", askedBy: byId("outdated-text") }]);
  const part = ["draft", new File([JSON.stringify(draft)], "draft")];
  const { text, fields } = await answerTo("/page/ship/file", [], [part], { signal });
  return { file: new File([text], name), fields };
}

export const downloadShip = async (draft = ship.draft, suffix = "") => saveFile((await written(draft, `${stem(draft)}${suffix}.yaml`)).file);

/**
 * `ships` holds [part, draft, start of its field paths]. Each goes as a ship file, so that a report
 * bears the hash of the file that is downloaded. An error in one is traced back to its field.
 */
async function sending(ships, signal, request) {
  const name = (part) => `${stem()}${part === "after" ? "-altered" : ""}.yaml`;
  const sent = await Promise.all(ships.map(([part, draft]) => written(draft, name(part), signal)));
  const files = (await attached.all()).map((file) => ["files", file]);
  try {
    return await request([...sent.map(({ file }, n) => [ships[n][0], file]), ...files]);
  } catch (error) {
    for (const problem of error instanceof Refused ? error.problems : []) {
      const n = sent.findIndex(({ file }) => file.name === problem.file);
      const path = sent[n]?.fields.findLast(([line]) => line <= problem.line)?.[1];
      if (path) problem.field = (ships[n][2] ?? "") + path;
      else if (sent[n]) problem.file = "";
    }
    throw error;
  }
}

const asOf = () => (ship.asOf.trim() ? [["as_of", ship.asOf]] : []);

export function answerAbout(path, watch = {}, { query = asOf(), ships = [["ship", ship.draft]] } = {}) {
  return sending(ships, watch.signal, (parts) => answerTo(path, query, parts, watch));
}

export function downloadAbout(address, { query = asOf(), ships = [["ship", ship.draft]] } = {}) {
  const [path, own] = address.split("?");
  const options = [...query, ...new URLSearchParams(own)];
  return sending(ships, undefined, async (parts) => save(await ask(path, options, parts), stem()));
}
