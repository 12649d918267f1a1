// One setting of a device: its choices, or its level.

import { button, element, group, showMark } from "./parts.js";
import { ask } from "./prompts.js";

const isFixed = (page, device, control) => !page.canChange(device) || control.locked;

export function choiceButtons(page, device, control, afterPress = () => {}) {
  const parts = control.choices.map((choice) => {
    const mark = element("span", "");
    const caption = element("span", "hint");
    const press = () => {
      page.set(device, control.key, choice.value);
      afterPress();
    };
    const name = control.route ? `${choice.value}  ${choice.text}` : choice.text;
    const cue = `${device.id}/${control.key}/${choice.value}`;
    const node = button("choice", cue, press, mark, element("span", "name", name), caption);
    node.classList.toggle("alarming", choice.alarming);
    const update = () => {
      const { value, certainty, wanted } = page.known(device, control.key);
      const isLast = value === choice.value;
      const isLit = isLast && certainty === "confirmed";
      const settled = isLit ? "confirmed" : isLast ? "stale" : null;
      showMark(page, mark, wanted === choice.value ? "pending" : settled);
      const { signals = {}, sent = {} } = page.notesOf(device);
      const signal = signals[`${control.key}/${choice.value}`];
      const lamp = signal ? `● ${page.words.signal}` : `○ ${page.words.noSignal}`;
      caption.textContent = [
        sent[control.key] === choice.value ? page.words.sent : "",
        signal === undefined ? "" : lamp,
      ].join(" ");
      node.setAttribute("aria-pressed", isLit);
      node.disabled = isFixed(page, device, control);
    };
    return { node, update };
  });
  return group("choices", parts);
}

// No slider lies on the page itself, where a finger that scrolls would cross it.
function level(page, device, control) {
  const percentOf = (value) => `${Math.round((100 * value) / control.maximum)}%`;
  const askForLevel = () => {
    const slider = element("input", "");
    Object.assign(slider, { type: "range", min: 0, max: control.ceiling ?? control.maximum });
    slider.value = page.known(device, control.key).value ?? 0;
    slider.setAttribute("aria-label", control.label);
    const shown = element("output", "", percentOf(slider.value));
    slider.addEventListener("input", () => {
      shown.textContent = percentOf(slider.value);
    });
    const send = () => page.set(device, control.key, slider.valueAsNumber);
    ask(page, `${device.name}: ${control.label}`, page.words.set, send, shown, slider);
  };
  const cue = `${device.id}/${control.key}`;
  const step = (text) =>
    button("", `${cue}/${text}`, () => page.set(device, control.key, text), text);
  const value = button("value", cue, askForLevel);
  const buttons = [step("-5%"), step("-1%"), value, step("+1%"), step("+5%")];
  const update = () => {
    const known = page.known(device, control.key);
    value.textContent = known.value === null ? "–" : percentOf(known.value);
    for (const each of buttons) each.disabled = isFixed(page, device, control);
  };
  const ceiling =
    control.ceiling === undefined ? "" : `${page.words.ceiling} ${percentOf(control.ceiling)}`;
  return { node: element("div", "level", ...buttons), update, note: ceiling };
}

export function setting(page, device, control) {
  const mark = element("span", "");
  const body = (control.choices ? choiceButtons : level)(page, device, control);
  const note = element("span", "hint", control.why_locked ?? body.note ?? "");
  const update = () => {
    showMark(page, mark, page.known(device, control.key).certainty);
    body.update();
  };
  const heading = element("h3", "", control.label, mark, note);
  return { node: element("div", "setting", heading, body.node), update };
}
