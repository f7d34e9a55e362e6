// Keeps the record in the browser's storage or, where that fails, for as long as the page is open.

import { attemptIn, emptyRecord, parseRecord, recordText } from "./record.js";
import { FOLDER } from "./site.js";

const KEY = `causalorder-progress ${FOLDER}`;
const UNTRIED = { solved: false, misses: 0, answer: [] };
const NOT_KEPT =
  "This browser is not keeping your answers: its storage is refused, full or damaged. They last " +
  "only until you leave this page.";

let unsaved = null; // the record, once storage has failed

export function read() {
  if (unsaved) return unsaved;
  try {
    const text = localStorage.getItem(KEY);
    return text === null ? emptyRecord() : parseRecord(text, "");
  } catch {
    unsaved = emptyRecord(); // what is stored stays as it is
    return unsaved;
  }
}

// It reads afresh, since another tab may have added answers.
export function change(edit) {
  const record = read();
  edit(record);
  try {
    if (!unsaved) localStorage.setItem(KEY, recordText(record));
  } catch {
    unsaved = record;
  }
  dispatchEvent(new Event("co-progress"));
}

export function forgetAll() {
  unsaved = null;
  try {
    localStorage.removeItem(KEY);
  } catch {
    unsaved = emptyRecord();
  }
}

export function savedAttempt(section, key) {
  return attemptIn(read()[section].get(key));
}

export function attempt(section, key) {
  return savedAttempt(section, key) ?? UNTRIED;
}

export function revise(section, key, revision) {
  const revised = revision(attempt(section, key));
  change((record) => record[section].set(key, revised));
}

export function trouble() {
  return unsaved ? NOT_KEPT : "";
}

// For a change that is made outside the caller: by an upload, or in another tab.
export function whenReplaced(then) {
  addEventListener("co-replaced", then);
  addEventListener("storage", ({ key }) => key === KEY && then());
  addEventListener("pageshow", ({ persisted }) => persisted && then());
}
