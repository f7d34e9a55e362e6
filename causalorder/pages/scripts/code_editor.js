// Makes a plain text box fit for a few lines of Python. It stays a text box, so a phone's keyboard,
// selection and undo work as ever.

const INDENT = "    ";
const ENDS_A_BLOCK = /^\s*(return|break|continue|pass|raise)\b/;
// What a phone's keyboard may put in place of what was meant.
const STRAIGHT = { "“": '"', "”": '"', "„": '"', "‘": "'", "’": "'", "\u00a0": " ", "\t": INDENT };

// In place of the selection. execCommand is old, but nothing else keeps the browser's undo.
function insert(box, text) {
  if (document.execCommand(text ? "insertText" : "delete", false, text)) return;
  box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

function lineStart({ value }, place) {
  return place === 0 ? 0 : value.lastIndexOf("\n", place - 1) + 1;
}

function beforeCaret(box) {
  return box.value.slice(lineStart(box, box.selectionStart), box.selectionStart);
}

function newLine(box) {
  const line = beforeCaret(box);
  let [indent] = line.match(/^ */);
  if (/:\s*(#.*)?$/.test(line)) indent += INDENT;
  else if (ENDS_A_BLOCK.test(line) && !/[[({,]\s*$/.test(line))
    indent = indent.slice(INDENT.length);
  insert(box, `\n${indent}`);
  box.scrollLeft = 0;
}

// Moves each line of the selection one level in, or with `way` -1 one level out.
export function shiftLines(box, way) {
  box.focus();
  const { selectionStart, selectionEnd, value } = box;
  const start = lineStart(box, selectionStart);
  const last = selectionEnd > selectionStart ? selectionEnd - 1 : selectionEnd;
  const end = `${value}\n`.indexOf("\n", last);
  const lines = value.slice(start, end);
  const shifted = way > 0 ? lines.replace(/^/gm, INDENT) : lines.replace(/^ {1,4}/gm, "");
  if (shifted === lines) return;
  box.setSelectionRange(start, end);
  insert(box, shifted);
  const caret = Math.max(start, selectionEnd + shifted.length - lines.length);
  box.setSelectionRange(selectionStart === selectionEnd ? caret : start, caret);
}

// A phone's keyboard reports no keys, but it does report what it is about to do.
function onBeforeInput(event) {
  const { target: box, inputType, data } = event;
  const blank = box.selectionStart === box.selectionEnd && beforeCaret(box).match(/^ +$/)?.[0];
  const straight = data?.replace(/[“”„‘’\u00a0\t]/g, (sign) => STRAIGHT[sign]);
  if (!event.cancelable) return;
  if (["insertLineBreak", "insertParagraph"].includes(inputType) || data === "\n") {
    event.preventDefault();
    newLine(box);
  } else if (inputType === "deleteContentBackward" && blank) {
    event.preventDefault();
    box.selectionStart -= blank.length % INDENT.length || INDENT.length;
    insert(box, "");
  } else if (straight !== undefined && straight !== data) {
    event.preventDefault();
    insert(box, straight);
  }
}

export function makeEditor(box, numbers, run) {
  let isLeaving = false; // after Escape, Tab goes on to the next control
  let isOwnEdit = false;
  const fit = () => {
    const count = box.value.split("\n").length;
    box.rows = Math.max(count + 1, 4);
    numbers.textContent = Array.from({ length: count }, (_, k) => k + 1).join("\n");
  };
  // Safari reports our own edits too.
  const editing = (edit) => (event) => {
    if (isOwnEdit) return;
    isOwnEdit = true;
    edit(event);
    isOwnEdit = false;
  };
  const onKey = (event) => {
    if (event.key === "Tab" && !isLeaving) {
      event.preventDefault();
      shiftLines(box, event.shiftKey ? -1 : 1);
    } else if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      run();
    }
    if (event.key !== "Shift") isLeaving = event.key === "Escape";
  };
  box.addEventListener("input", fit);
  box.addEventListener("beforeinput", editing(onBeforeInput));
  box.addEventListener("keydown", editing(onKey));
  fit();
}
