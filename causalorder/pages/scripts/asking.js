// Asks the page's Python for something that the user is waiting for, and tells them how it goes.

import { showNotice } from "./notice.js";
import { Cancelled, Ended, partsToCome, python, Unavailable } from "./python.js";
import { SITE } from "./site.js";

const SLOW = 1500; // ms, after which work can be stopped
const STARTING = "Python is starting. This will be done as soon as it is there.";
const ARRIVING = "Python is downloading and starting. This will be done as soon as it is there.";
const WHAT_WORKS = "Ticks, predictions, Reset and the steps that the text asks for still work.";
const NO_PYTHON = `This site was built without Python, which that needs. ${WHAT_WORKS}`;
const FAILED = `Python could not start in this browser, or did not arrive. ${WHAT_WORKS}`;
const CRASHED = "Python stopped while it was doing that. Nothing before it is lost.";

const waits = new Map(); // for each Python that is starting, so that one Cancel ends them all
let panels = 0;

export function newPanelNumber() {
  panels += 1;
  return panels;
}

function waitFor(which) {
  let hide;
  const cancelled = new Promise((_, reject) => {
    const buttons = { Cancel: () => reject(new Cancelled()) };
    hide = showNotice(partsToCome() ? ARRIVING : STARTING, buttons, { isWaiting: true });
  });
  return Promise.race([which.start(), cancelled]).finally(() => {
    hide();
    waits.delete(which);
  });
}

// Resolves when this Python is ready. The user can cancel the wait.
export function whenStarted(which) {
  if (which.isReady || which.hasFailed) return which.start();
  if (!waits.has(which)) waits.set(which, waitFor(which));
  return waits.get(which);
}

async function stoppable(work) {
  await whenStarted(python);
  let hide = () => {};
  const timer = setTimeout(() => {
    hide = showNotice(
      "Python is working on it.",
      { Stop: () => python.end() },
      { isWaiting: true },
    );
  }, SLOW);
  try {
    return await work();
  } finally {
    clearTimeout(timer);
    hide();
  }
}

// The outcome of `work`, which is done again if the worker dies. `el` shows that it is waiting.
export async function patiently(el, work) {
  el.setAttribute("aria-busy", "true");
  try {
    return await stoppable(work);
  } catch (error) {
    if (!(error instanceof Ended)) throw error;
    return await stoppable(work);
  } finally {
    el.removeAttribute("aria-busy");
  }
}

// Says why `patiently` has failed. `buttons` are further ways out.
export function tellOf(error, buttons = {}, which = python) {
  if (error instanceof Cancelled) return;
  if (error instanceof Ended) {
    console.warn(error.message);
    showNotice(CRASHED, buttons);
  } else if (!(error instanceof Unavailable)) {
    throw error;
  } else if (SITE.parts.length) {
    console.warn(error.message);
    showNotice(FAILED, { ...buttons, "Try again": () => which.tryAgain() }, { withSteps: true });
  } else {
    showNotice(NO_PYTHON, buttons, { withSteps: true });
  }
}

// A function that calls one of worker.py on the question that is pickled here.
export function callsOn(pickle, which = python) {
  const panel = newPanelNumber();
  let life = null; // of the worker that has it
  return async (name, values, hear) => {
    await which.start();
    const request = { panel, function: name, arguments: values };
    if (life !== which.life) request.pickle = pickle;
    life = which.life;
    return which.ask(request, hear);
  };
}
