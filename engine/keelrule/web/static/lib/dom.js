// Making and finding elements.

/** Strings among the children become text, never markup. */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

export const byId = (id) => document.getElementById(id);
export const button = (text, onclick, kind = "small") => el("button", { type: "button", class: kind, onclick }, text);
export const changed = (element) => element.dispatchEvent(new Event("change", { bubbles: true }));
export const focusIn = (holder) => holder?.querySelector("input, select, textarea, button")?.focus();
export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const isMapping = (value) => value?.constructor === Object && value.yaml === undefined;

export function announce(text) {
  byId("announcer").textContent = text;
}

/** Calls `use` with copies, since a browser will not send a file that was edited after it was chosen. */
export function onFiles(input, use) {
  const fits = (file) => file.size <= Number(document.body.dataset.maxBytes);
  const copy = async (file) => (fits(file) ? new File([await file.arrayBuffer()], file.name) : file);
  input.addEventListener("input", (event) => event.stopPropagation());
  input.addEventListener("change", async (event) => {
    event.stopPropagation();
    const files = await Promise.all([...input.files].map(copy));
    input.value = "";
    if (files.length) use(files);
  });
}
