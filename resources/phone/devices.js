// The list of devices, and each device's own screens.

import { choiceButtons, setting } from "./controls.js";
import { button, element, fixed, group, showMark } from "./parts.js";
import { picture } from "./picture.js";
import { plan } from "./plan.js";
import { ask } from "./prompts.js";

function row(cue, onPress, name, describe) {
  const [note, mark] = [element("span", "hint"), element("span", "")];
  const node = button("row", cue, onPress, element("span", "name", name), note, mark);
  return { node, update: () => describe(note, mark) };
}

function stateOf(page, device) {
  if (!page.isLive) return page.words.unknown;
  const { recorded, problem } = page.notesOf(device);
  const link = page.isConnected(device) ? "" : page.words.notConnected;
  return [recorded ? `● ${page.words.recording}` : "", problem || link].join(" ").trim();
}

export function deviceList(page) {
  const parts = page.controls.devices.flatMap((device, index, all) => {
    const open = () => page.go("devices", device.id);
    const line = row(`device/${device.id}`, open, device.name, (note, mark) => {
      note.textContent = stateOf(page, device);
      showMark(page, mark, page.isConnected(device) ? "confirmed" : "unknown");
    });
    const isFirst = all[index - 1]?.kind !== device.kind;
    return isFirst ? [fixed(element("h3", "", device.kind_name)), line] : [line];
  });
  return group("stack", parts);
}

// It is always there, so that nothing moves when the device comes or goes.
function connection(page, device) {
  const note = element("span", "hint");
  const press = () => {
    const disconnect = () => page.set(device, "connection", false);
    const warning = page.notesOf(device).recorded ? page.words.endsRecording : "";
    if (page.isConnected(device))
      ask(page, device.name, page.words.disconnect, disconnect, element("p", "alarm", warning));
    else page.set(device, "connection", true);
  };
  const toggle = button("", `${device.id}/connection`, press);
  const update = () => {
    const isConnected = page.isConnected(device);
    const gang = device.gang.length > 0 ? `${page.words.gang} ${device.gang.join(", ")}` : "";
    const lock = page.show.locked ? page.words.panelLocked : "";
    note.textContent = [stateOf(page, device), lock, gang].filter(Boolean).join(" · ");
    toggle.textContent = isConnected ? page.words.disconnect : page.words.connect;
    toggle.classList.toggle("absent", isConnected && !device.has_picture);
    toggle.disabled = !page.canChange() || (isConnected && !device.has_picture);
  };
  return { node: element("div", "connection", note, toggle), update };
}

function outputRow(page, device, output, number) {
  const open = () => page.go("devices", device.id, output.key);
  return row(`${device.id}/${output.key}`, open, `${number}  ${output.label}`, (note, mark) => {
    const { value, certainty, wanted } = page.known(device, output.key);
    const input = output.choices.find((choice) => choice.value === (wanted ?? value));
    const text = input ? `${input.value}  ${input.text}` : page.words.unknown;
    note.textContent = output.locked ? `${text} · ${page.words.locked}` : text;
    showMark(page, mark, certainty);
  });
}

function normalButton(page, device) {
  const press = () => page.post(["devices", device.id, "normal"]);
  const node = button("", `${device.id}/normal`, press, page.words.normal);
  const update = () => {
    node.disabled = !page.canChange(device);
  };
  return { node, update };
}

// `part` is an output's key for its inputs, or "more" for what is seldom needed in a show.
export function deviceScreen(page, device, part) {
  const outputs = device.controls.filter((control) => control.route);
  const settings = (isMinor) =>
    device.controls
      .filter((control) => !control.route && control.minor === isMinor)
      .map((control) => setting(page, device, control));

  const output = outputs.find((each) => each.key === part);
  if (output) {
    return group("stack", [
      fixed(element("h2", "", `${outputs.indexOf(output) + 1}  ${output.label}`)),
      fixed(element("p", "hint", output.why_locked ?? page.words.chooseInput)),
      choiceButtons(page, device, output, () => page.goUp()),
    ]);
  }
  if (part === "more")
    return group("stack", [
      ...settings(true),
      ...(device.may_have_plan ? [plan(page, device)] : []),
    ]);

  const parts = [connection(page, device)];
  if (device.has_picture) parts.push(picture(page, device));
  if (device.has_normal) parts.push(normalButton(page, device));
  parts.push(
    ...outputs.map((each, index) => outputRow(page, device, each, index + 1)),
    ...settings(false),
  );
  if (device.may_have_plan || settings(true).length > 0) {
    const open = () => page.go("devices", device.id, "more");
    parts.push(fixed(button("", `${device.id}/more`, open, page.words.more)));
  }
  return group("stack", parts);
}
