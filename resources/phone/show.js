// The cues and the screens, as in the window's Show view; and the staff's few large buttons.

import { button, element, fixed, group, unsettle } from "./parts.js";
import { ask, say } from "./prompts.js";

const shapes = { live: "●", dark: "☾", pattern: "▚", frozen: "‖", routed: "→", unknown: "?" };

// Every step that was not confirmed is named.
async function run(page, name, route) {
  const answer = await page.post(route);
  if (!answer?.steps) return;
  const open = answer.steps.filter(({ outcome }) => outcome !== "done" && outcome !== "already_so");
  const lines = open.map((step) => `${step.device}, ${step.label}: ${step.result}. ${step.note}`);
  if (open.length === 0) say("good", `${name}: ${page.words.sceneDone}`);
  else say(answer.ok ? "warning" : "bad", name, ...lines);
}

const canRunCue = (page) => page.isLive && !page.show.locked;

function cue(page, name) {
  const tags = element("span", "hint");
  const press = () =>
    ask(page, name, page.words.run, () => run(page, name, ["scenes", name, "run"]));
  const node = button("row cue", `scene/${name}`, press, element("span", "name", name), tags);
  const update = () => {
    const state = (page.isLive && page.show.cues.find((each) => each.name === name)) || {};
    const words = ["current", "next", "running", "active"].filter((tag) => state[tag]);
    tags.textContent = words.map((tag) => page.words[tag]).join(" · ");
    if (state.failed) tags.append(` · ${page.words.failed}`);
    node.classList.toggle("running", state.running === true);
    node.setAttribute("aria-pressed", state.active === true);
    node.disabled = !canRunCue(page);
  };
  return { node, update };
}

function cueList(page, className) {
  const parts = page.controls.scenes.map((name) => cue(page, name));
  return group(
    className,
    parts.length > 0 ? parts : [fixed(element("p", "hint", page.words.noScenes))],
  );
}

function goButton(page) {
  const next = () => page.show.cues.find((each) => each.next)?.name;
  const press = () => {
    const name = next();
    // Somebody else may have run it while the question was open.
    const agree = () => (next() === name ? run(page, name, ["go"]) : say("bad", page.words.moved));
    ask(page, name, page.words.go, agree);
  };
  const node = button("go", "go", press);
  const update = () => {
    node.textContent = next() ? `${page.words.go}: ${next()}` : page.words.noCue;
    node.disabled = !next() || !(canRunCue(page) || (page.isLive && page.show.go_passes_lock));
  };
  return { node, update };
}

function screenRow(page, id) {
  const now = () => page.show.screens.find((screen) => screen.id === id) ?? {};
  const [verdict, name, text] = ["verdict", "name", "hint"].map((role) => element("span", role));
  const press = () => {
    unsettle();
    const { device, cure } = now();
    const [key, value] = Object.entries(cure.values)[0] ?? ["normal"];
    page.post(["devices", device, key], { value });
  };
  const cure = button("", `cure/${id}`, press);
  const node = element("div", "", verdict, name, text, cure);
  const update = () => {
    const screen = now();
    const state = page.isLive ? screen.state : "unknown";
    node.className = `screen ${state} ${(page.isLive && screen.cause) || ""}`;
    verdict.textContent = `${shapes[state]} ${page.isLive ? screen.verdict : page.words.unknown}`;
    name.textContent = screen.name;
    text.textContent = page.isLive ? (screen.text ?? "") : `${page.words.stale}: ${screen.verdict}`;
    text.title = text.textContent;
    cure.textContent = screen.cure?.label ?? "";
    cure.classList.toggle("absent", !screen.cure);
    cure.disabled = !screen.cure || !page.canChange();
  };
  return { node, update };
}

export function showScreen(page) {
  const rows = (page.controls.screens ?? []).map((id) => screenRow(page, id));
  return group("stack", [goButton(page), group("stack", rows), cueList(page, "stack")]);
}

export function staffScreen(page) {
  return cueList(page, "stack staff");
}
