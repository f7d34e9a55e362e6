// The browser's half of a Surface: it shows HTML from the kernel, and sends actions back.

import { settleControls } from "../../pages/scripts/actions.js";
import { editModel } from "../../pages/scripts/editor.js";
import { explainPointing } from "../../pages/scripts/pointing.js";
import { reasonStore } from "../../pages/scripts/reasons.js";
import { listen, show } from "../../pages/scripts/screen.js";
import { channelOf } from "./channel.js";
import { followContents } from "./contents.js";
import { showDrawer } from "./drawers.js";
import { setFormulas } from "./formulas.js";
import { offerUploads } from "./upload.js";

// One of a slider's actions is under way at a time. Of those that pile up, the latest is sent.
function hostOf(channel, whenIdle, signal) {
  const confirm = Math.random(); // tells this surface's replies from those to others
  let waiting = null;
  const host = {
    busy: false,
    send: (action) => channel.report({ action }),
    sendAhead: (action) => channel.report({ action, screen: null }),
    sendLatest: (action) => {
      if (host.busy) {
        waiting = action;
      } else {
        host.busy = true;
        channel.report({ action, confirm });
      }
    },
  };
  channel.onMessage(({ confirmed }) => {
    if (confirmed !== confirm) return;
    const next = waiting;
    host.busy = false;
    waiting = null;
    if (next) host.sendLatest(next);
    else whenIdle();
  }, signal);
  return host;
}

// A function that asks the kernel for the reasons with these keys.
function reasonsFrom(channel, signal) {
  const waiting = new Map();
  channel.onMessage(({ view, reasons }) => {
    waiting.get(view)?.(reasons);
    waiting.delete(view);
  }, signal);
  return (why) =>
    new Promise((resolve) => {
      const view = Math.random(); // tells this reply from those to others
      waiting.set(view, resolve);
      channel.send({ why, view });
    });
}

function classesIn(css) {
  return css.split(" ").filter(Boolean);
}

// A note that has been begun stays, with the step that it is about. During Play, entering its box
// begins it.
function isWriting(el) {
  const box = el.querySelector("textarea:focus");
  return box !== null && ("begin" in box.dataset || box.value !== box.defaultValue);
}

export function showSurface(model, key, el, signal) {
  const channel = channelOf(model);
  const host = hostOf(channel, () => settleControls(el), signal);
  listen(el, host);
  editModel(el, host);
  followContents(el, host);
  showDrawer(el);
  setFormulas(el, model.widget_manager);
  offerUploads(el, channel, key, signal);
  const ask = reasonsFrom(channel, signal);
  explainPointing(el, (whenAnswered) => reasonStore(ask, whenAnswered), signal);

  const shown = { css: "", html: null };
  const draw = () => {
    const surface = channel.screen.surfaces[key];
    if (!surface || isWriting(el)) return;
    if (surface.css !== shown.css) {
      el.classList.remove(...classesIn(shown.css));
      el.classList.add(...classesIn(surface.css));
      shown.css = surface.css;
    }
    const html = channel.htmlOf(surface);
    if (html === shown.html) return;
    shown.html = html;
    show(el, html);
    if (!host.busy) settleControls(el);
  };
  el.addEventListener("focusout", ({ target }) => target.matches("textarea") && setTimeout(draw));
  channel.onScreen(draw, signal);
}
