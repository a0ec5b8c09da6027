// The register that the fleet pages share, with the corrections to how it is read.

import { byId, el, onFiles } from "./dom.js";
import { attempt, onButtons } from "./problems.js";
import { answerTo, ask, contents, exampleFiles, save } from "./server.js";
import { stored, storedFiles } from "./store.js";

const SHARED = ["dates", "set", "sheet", "encoding"];
const empty = () => ({ corrections: {}, options: {} });
export const { state: reading, remember } = stored("register", empty());
const kept = storedFiles("register");

/**
 * `more` gives the page's own parts, `run` asks for its answer, and `withExample` completes the example.
 * Returns what sends the register with the form's options.
 */
export function registerPage({ run, more = async () => [], withExample, onNew }) {
  const form = byId("form");

  async function name() {
    const [file] = await kept.all();
    byId("register-name").replaceChildren(file ? el("b", {}, file.name) : "No file chosen");
    byId("register").closest(".field").dataset.file = file?.name ?? "";
    byId("forget").hidden = !file;
  }

  async function replace(files) {
    await kept.replace(files);
    Object.assign(reading, empty());
    remember();
    for (const option of SHARED) form.elements[option].value = "";
    onNew?.();
    await name();
    run();
  }

  async function request() {
    const [file] = await kept.all();
    const corrections = Object.entries(reading.corrections).map(([header, target]) => ["map", `${header}=${target}`]);
    return file && { query: [...contents(form).query, ...corrections], parts: [["register", file], ...(await more())] };
  }

  for (const option of SHARED) {
    form.elements[option].value = reading.options[option] ?? "";
    form.elements[option].addEventListener("input", ({ target }) => {
      reading.options[option] = target.value;
      remember();
    });
  }
  onFiles(byId("register"), replace);
  byId("forget").addEventListener("click", () => attempt(form, () => replace([])));
  onButtons("example", form, async (example) => {
    await withExample?.();
    if ((await kept.all()).length) run();
    else await replace(await exampleFiles(example));
  });
  onButtons("download", form, async (address) => {
    const [[path, own], { query, parts }] = [address.split("?"), await request()];
    await save(await ask(path, [...query, ...new URLSearchParams(own)], parts));
  });
  name();

  return async (path, watch, viewed = []) => {
    const sent = await request();
    return sent && answerTo(path, [...sent.query, ...viewed], sent.parts, watch);
  };
}
