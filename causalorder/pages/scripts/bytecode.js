// Keeps what Python has compiled on a first visit, so that later pages start sooner.
// It is only a cache: where it cannot be read or written, Python compiles again.

import { FOLDER, SITE } from "./site.js";

const STORE = "bytecode";
const VERSION = SITE.parts.join(" "); // their names hold their hashes
const PATIENCE = 2000; // ms; some browsers never answer

function outcomeOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function inStore(mode, use) {
  const opening = indexedDB.open("causalorder");
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await outcomeOf(opening);
  try {
    return await outcomeOf(use(database.transaction(STORE, mode).objectStore(STORE)));
  } finally {
    database.close();
  }
}

export async function keptBytecode() {
  const reading = inStore("readonly", (store) => store.get(FOLDER)).catch(() => null);
  const kept = await Promise.race([reading, new Promise((end) => setTimeout(end, PATIENCE))]);
  return kept?.version === VERSION ? kept.archive : null;
}

// With null, it forgets what is kept.
export function keepBytecode(archive) {
  const keep = (store) => store.put({ version: VERSION, archive }, FOLDER);
  return inStore("readwrite", keep).catch(() => null);
}
