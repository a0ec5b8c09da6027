// The forms of the API page: each sends its request, and shows the answer as it came.

import { el } from "../lib/dom.js";
import { attempt } from "../lib/problems.js";
import { contents, save, send } from "../lib/server.js";

const MOST_SHOWN = 20_000;

for (const form of document.querySelectorAll("form[data-path]")) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    attempt(form, async () => {
      const { query, parts } = contents(form);
      const response = await send(form.dataset.path, query, form.method === "post" ? parts : null);
      const status = el("p", {}, el("b", {}, `${response.status} `), el("code", {}, response.url));
      const output = form.querySelector(".response");
      if (!response.headers.get("content-type").startsWith("application/json")) {
        output.replaceChildren(status);
        return save(response);
      }
      const text = await response.text();
      const shown = text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}\n…` : text;
      output.replaceChildren(status, el("pre", { tabindex: 0 }, shown));
    });
  });
}
