// What the page is made of. A part is an element, and a function that brings it in line with the
// state. Names only ever become text nodes.

const settling = 500;
let deafUntil = 0;

// Something has just moved under the finger, so the second half of a double tap must not press it.
export function unsettle() {
  deafUntil = performance.now() + settling;
}

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

// Tests find a control by its cue.
export function button(className, cue, onPress, ...children) {
  const made = element("button", className, ...children);
  made.type = "button";
  made.dataset.cue = cue;
  made.addEventListener("click", (event) => {
    if (event.timeStamp >= deafUntil) onPress();
  });
  return made;
}

export function fixed(node) {
  return { node, update() {} };
}

export function group(className, parts) {
  return {
    node: element("section", className, ...parts.map((part) => part.node)),
    update() {
      for (const part of parts) part.update();
    },
  };
}

// The five states differ in shape as well as colour, as they do in the window.
export function showMark(page, mark, certainty) {
  mark.className = `mark ${certainty ?? "none"}`;
  mark.setAttribute("role", certainty ? "img" : "none");
  mark.setAttribute("aria-label", certainty ? page.words[certainty] : "");
}

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
