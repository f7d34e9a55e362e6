// Shows an activity's screens in its panel, and knows which one the user is looking at.

import { show } from "./screen.js";
import { SITE } from "./site.js";

const PANEL = "co-panel co-playable";

export class Display {
  #panel;
  #el;
  #isHeld = false;
  #waiting = null;
  #drawer; // the name of its first box
  count = 0; // the length that the log had for the screen that is shown

  constructor(panel, el) {
    this.#panel = panel;
    this.#el = el;
    // A click or a drag ends on the screen on which it began. The screen follows a slider.
    el.addEventListener("pointerdown", ({ target, button }) => {
      this.#isHeld = button === 0 && Boolean(target.closest("button, svg"));
    });
    const release = () => this.#isHeld && setTimeout(() => this.#release()); // after the click
    for (const type of ["pointerup", "pointercancel", "contextmenu"])
      addEventListener(type, release, true);
    addEventListener("pointermove", ({ buttons }) => buttons || release(), true);
  }

  show(screen, count) {
    this.#waiting = this.#isHeld ? [screen, count] : null;
    if (this.#isHeld) return;
    this.count = count;
    this.#panel.className = `${PANEL} ${screen.css}`.trim();
    show(this.#el, screen.html);
    for (const link of this.#el.querySelectorAll("[data-steps]")) link.href = SITE.stepsPage;
    this.#bringDrawerIntoView();
  }

  #release() {
    this.#isHeld = false;
    if (this.#waiting) this.show(...this.#waiting);
  }

  // It opens beside the explorer, which may fill the window.
  #bringDrawerIntoView() {
    const drawer = this.#el.querySelector(".co-drawer");
    const kind = drawer?.querySelector("[data-box]")?.dataset.box;
    const wasAskedFor = this.#panel.matches(":focus-within, :hover");
    if (drawer && kind !== this.#drawer && wasAskedFor) drawer.scrollIntoView({ block: "nearest" });
    this.#drawer = kind;
  }
}
