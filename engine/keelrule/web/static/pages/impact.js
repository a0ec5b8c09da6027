// What an adopted amendment or a draft does to the ships of a register.

import { liveAnswer } from "../lib/answer.js";
import { byId, changed, el, onFiles } from "../lib/dom.js";
import { registerPage } from "../lib/register.js";
import { exampleFiles } from "../lib/server.js";

const form = byId("form");
let draft = [];

const isDraft = () => byId("of-draft").checked;

function arrange() {
  for (const part of form.querySelectorAll("[data-view]")) part.hidden = (part.dataset.view === "draft") !== isDraft();
  byId("amendment").disabled = isDraft();
  const names = draft.map((file) => file.name).join(", ");
  byId("draft-name").replaceChildren(names ? el("b", {}, names) : "No file chosen");
}

function useDraft(files) {
  draft = files;
  byId("of-draft").checked = true;
  arrange();
}

const answerTo = registerPage({
  run: () => run(),
  more: async () => (isDraft() ? draft.map((file) => ["draft", file]) : []),
  withExample: async () => useDraft(await exampleFiles("draft")),
});
const run = liveAnswer(form, byId("answer"), {
  request: (watch) => (isDraft() ? draft.length : byId("amendment").value) && answerTo("/page/impact", watch),
});

onFiles(byId("draft"), (files) => {
  useDraft(files);
  changed(form);
});
for (const radio of form.querySelectorAll("[type=radio]")) radio.addEventListener("input", arrange);
// The choice of view is not an option of the request.
form.addEventListener("formdata", ({ formData }) => formData.delete("source"));
arrange();
run();
