// The browser's half of a Surface: it shows HTML from the kernel, and sends actions back.

import { settleControls } from "../../pages/scripts/actions.js";
import { explainPointing } from "../../pages/scripts/pointing.js";
import { listen, show } from "../../pages/scripts/screen.js";
import { followContents } from "./contents.js";
import { showDrawer } from "./drawers.js";
import { editModel } from "./editor.js";
import { reasonStore } from "./reasons.js";

// One of a slider's actions is under way at a time. Of those that pile up, the latest is sent.
function hostOf(model, whenIdle) {
  let waiting = null;
  const host = {
    busy: false,
    send: (action) => model.send({ action }),
    sendLatest: (action) => {
      if (host.busy) {
        waiting = action;
      } else {
        host.busy = true;
        model.send({ action, confirm: true });
      }
    },
  };
  model.on("msg:custom", ({ confirmed }) => {
    if (!confirmed) return;
    const next = waiting;
    host.busy = false;
    waiting = null;
    if (next) host.sendLatest(next);
    else whenIdle();
  });
  return host;
}

// See differences.py.
function htmlOf(model) {
  const stock = model.get("stock");
  const textOf = (piece) => (typeof piece === "number" ? stock[piece] : piece);
  return model.get("recipe").map(textOf).join("<");
}

function render({ model, el }) {
  const leaving = new AbortController();
  const host = hostOf(model, () => settleControls(el));
  listen(el, host);
  editModel(el, host);
  followContents(el, host);
  showDrawer(el);
  explainPointing(el, (whenAnswered) => reasonStore(model, whenAnswered), leaving.signal);
  let shown = null;
  const draw = () => {
    const html = htmlOf(model);
    if (html === shown) return; // one message can change both the stock and the recipe
    shown = html;
    show(el, html);
    if (!host.busy) settleControls(el);
  };
  model.on("change:stock", draw);
  model.on("change:recipe", draw);
  draw();
  return () => leaving.abort();
}

export default { render };
