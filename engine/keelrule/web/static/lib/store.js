// What the browser keeps from page to page. The server keeps nothing.

import { byId } from "./dom.js";

const warn = () => (byId("not-kept").hidden = false);

/** An object whose JSON is kept under a name. `remember` writes it back. */
export function stored(name, empty) {
  const key = `keelrule-${name}`;
  let state = empty;
  let isStale = false;
  try {
    state = { ...empty, ...JSON.parse(localStorage.getItem(key)) };
  } catch {
    warn();
  }
  // A page that holds an older state must not write it over what another tab or page has entered.
  const renew = () => isStale && !document.hidden && location.reload();
  addEventListener("storage", (event) => {
    isStale ||= [key, `${key}-files`].includes(event.key);
    renew();
  });
  document.addEventListener("visibilitychange", renew);
  addEventListener("pageshow", (event) => event.persisted && location.reload());

  function remember() {
    try {
      localStorage.setItem(key, JSON.stringify(state));
    } catch {
      warn();
    }
  }
  return { state, remember };
}

const done = (request, event = "success") =>
  new Promise((resolve, reject) => {
    request.addEventListener(event, () => resolve(request.result));
    for (const failure of ["error", "abort"]) request.addEventListener(failure, reject);
  });

async function transaction(mode) {
  const opening = indexedDB.open("keelrule");
  opening.addEventListener("upgradeneeded", () => opening.result.createObjectStore("files"));
  return (await done(opening)).transaction("files", mode);
}

/** A list of files that is kept under a name. */
export function storedFiles(name) {
  let files = transaction("readonly")
    .then((own) => done(own.objectStore("files").get(name)))
    .then((found) => found ?? [], () => []);

  async function replace(others) {
    files = Promise.resolve(others);
    try {
      const own = await transaction("readwrite");
      own.objectStore("files").put(others, name);
      await done(own, "complete");
      // Other tabs hear only of this storage, and a new file may have the name of the old one.
      localStorage.setItem(`keelrule-${name}-files`, Math.random());
    } catch {
      warn();
    }
  }

  const without = async (names) => (await files).filter((file) => !names.includes(file.name));
  return {
    all: () => files,
    replace,
    add: async (added) => replace([...(await without(added.map((file) => file.name))), ...added]),
    remove: async (gone) => replace(await without([gone])),
  };
}
