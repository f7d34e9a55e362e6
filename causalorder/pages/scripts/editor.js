// Gestures on M while it is edited. Clicks on its nodes and arcs are ordinary actions.

import { drag } from "./drag.js";

const NAME_BOX = ".co-editing input";
const DELETING = ["Delete", "Backspace"];
const NUDGES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function sheetOf(target) {
  return target.closest(".co-editing .co-picture svg");
}

function dragNode(down, host) {
  const sheet = sheetOf(down.target);
  const node = down.target.closest("[data-node]");
  if (!sheet || !node) return;
  const box = node.getBBox();
  const scale = sheet.getScreenCTM().a;
  const shift = { x: 0, y: 0 };
  const move = (dx, dy) => {
    shift.x = dx / scale;
    shift.y = dy / scale;
    node.setAttribute("transform", `translate(${shift.x} ${shift.y})`);
  };
  drag(down, node, move, (dropped) => {
    const x = box.x + box.width / 2 + shift.x;
    const y = box.y + box.height / 2 + shift.y;
    if (dropped) host.send(["MoveNode", Number(node.dataset.node), x, y]);
    else node.removeAttribute("transform");
  });
}

// What a click on an empty spot means depends on the screen that it was aimed at.
function actionOfClick({ target, detail, clientX, clientY }) {
  const sheet = sheetOf(target);
  const isSecond = detail > 1; // of a double click, whose first may have removed what was here
  if (!sheet || isSecond || target.closest("[data-act]")) return null;
  if (sheet.closest(".co-editing").querySelector(NAME_BOX)) return ["Deselect"];
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(sheet.getScreenCTM().inverse());
  return ["AddNodeAt", x, y];
}

function actionOfKey({ key, target }) {
  if (!sheetOf(target)) return null;
  const { node, arc } = target.dataset;
  const deletes = DELETING.includes(key);
  if (arc && deletes) return ["CutArc", ...arc.split(" ").map(Number)];
  if (node && deletes) return ["RemoveNode", Number(node)];
  if (node && key in NUDGES) return ["NudgeNode", Number(node), ...NUDGES[key]];
  if (node && key === "F2") return ["SelectNode", Number(node)];
  return null;
}

export function editModel(el, host) {
  let naming = false;
  let renaming = false; // that deselects, and if it is refused, the reason must stay in sight
  el.addEventListener("pointerdown", (down) => {
    const box = el.querySelector(NAME_BOX);
    renaming = Boolean(box) && box.value !== box.defaultValue;
    dragNode(down, host);
  });
  el.addEventListener("click", (event) => {
    const action = !renaming && actionOfClick(event);
    if (action) host.send(action);
  });
  el.addEventListener("keydown", (event) => {
    const action = actionOfKey(event);
    if (!action) return;
    event.preventDefault();
    naming = event.key === "F2";
    // Or the focus would pass to what takes its place, and the same key would remove that too.
    if (DELETING.includes(event.key)) event.target.closest(".co-picture").focus();
    host.send(action);
  });
  el.addEventListener("co-shown", () => {
    const box = naming && el.querySelector(NAME_BOX);
    if (!box) return;
    naming = false;
    box.focus();
    box.select();
  });
}
