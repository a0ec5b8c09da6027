// A report inside a page.

import { el } from "./dom.js";
import { inWords } from "./facts.js";

/** `html` is a report, escaped by the server. What the reader had unfolded stays so. */
export function showReport(holder, html) {
  const key = (part) => `${part.closest("[id]").id} ${part.querySelector("summary").textContent.replace(/[\d\s,]/g, "")}`;
  const parts = () => [...holder.querySelectorAll("details")];
  const wasOpen = new Map(parts().map((part) => [key(part), part.open]));
  holder.innerHTML = html;
  for (const part of parts()) part.open = wasOpen.get(key(part)) ?? part.open;
  for (const result of holder.querySelectorAll("[id^=result-]")) {
    const cite = result.querySelector(".cite");
    const href = `/rules/${result.id.replace("result-", "")}`;
    cite?.replaceWith(el("a", { class: "cite", href, target: "_blank" }, ...cite.childNodes));
  }
  for (const code of holder.querySelectorAll("code:not(.formula *, .working *, .hash)")) code.replaceWith(inWords(code.textContent));
}
