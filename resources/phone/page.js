// What the page knows, and which of its tabs is shown.

import { Link } from "./link.js";
import { button, deviceCard, problemList, sceneList } from "./views.js";

const byId = (id) => document.getElementById(id);

class Page {
  problems = [];
  #controls = { site: "", scenes: [], devices: [] };
  #devices = new Map();
  #wanted = new Map();
  #isLocked = false;
  #tab = "scenes";
  #parts = [];
  #outcomeTimer;

  constructor(words) {
    this.words = words;
    document.documentElement.lang = words.language;
    byId("locked").textContent = words.locked;
    this.link = new Link(this);
    this.#build();
  }

  isConnected(device) {
    return this.link.state === "live" && this.#devices.get(device.id)?.connected === true;
  }

  canChange(device) {
    return this.link.state === "live" && !this.#isLocked && (!device || this.isConnected(device));
  }

  // Without the panel, nothing is confirmed any more.
  known(device, key) {
    const told = this.#devices.get(device.id)?.values[key] ?? {};
    const { value = null, certainty = "unknown", sent } = told;
    if (this.link.state !== "live")
      return { value, certainty: value === null ? "unknown" : "stale" };
    const wanted = this.#wanted.get(`${device.id}/${key}`)?.value;
    return { value, certainty: wanted === undefined ? certainty : "pending", wanted, sent };
  }

  // Returns whether it was sent.
  set(device, key, value) {
    if (!this.link.isLive) return false;
    const place = `${device.id}/${key}`;
    const press = { value };
    this.#wanted.set(place, press);
    this.#update();
    this.link.post(["devices", device.id, key], press).then((answer) => {
      if (this.#wanted.get(place) !== press) return;
      this.#wanted.delete(place);
      this.#showOutcome(answer, "");
      this.#update();
    });
    return true;
  }

  async runScene(name) {
    if (!this.link.isLive) return;
    this.#showOutcome({ ok: true }, `${name}: ${this.words.pending}`);
    this.#showOutcome(
      await this.link.post(["scenes", name, "run"]),
      `${name}: ${this.words.sceneDone}`,
    );
  }

  linkChanged() {
    this.#update();
  }

  controlsArrived(controls) {
    if (JSON.stringify(controls) === JSON.stringify(this.#controls)) return;
    this.#controls = controls;
    this.#build();
  }

  eventArrived(event) {
    if (event.type === "state") this.#devices.clear();
    for (const [id, device] of Object.entries(event.devices ?? {})) {
      this.#devices.set(id, {
        ...device,
        values: { ...this.#devices.get(id)?.values, ...device.values },
      });
    }
    this.problems = event.problems ?? this.problems;
    this.#isLocked = event.locked ?? this.#isLocked;
    this.#update();
  }

  #showOutcome(answer, success) {
    if (answer?.error_code === "overtaken") return;
    const note = byId("outcome");
    note.textContent = answer?.ok ? success : (answer?.error ?? this.words.noAnswer);
    note.className = answer?.ok ? "" : "bad";
    note.hidden = note.textContent === "";
    clearTimeout(this.#outcomeTimer);
    this.#outcomeTimer = setTimeout(
      () => {
        note.hidden = true;
      },
      answer?.ok ? 3000 : 10000,
    );
  }

  #build() {
    const { site, scenes, devices } = this.#controls;
    const tabs = new Map([
      ["scenes", this.words.scenes],
      ...devices.map((device) => [device.kind, device.kind_name]),
      ["problems", this.words.problems],
    ]);
    if (!tabs.has(this.#tab)) this.#tab = "scenes";
    byId("site").textContent = site || "Rackside";
    byId("tabs").replaceChildren(
      ...[...tabs].map(([key, name]) => {
        const choose = () => {
          this.#tab = key;
          this.#build();
          scrollTo(0, 0);
        };
        const tab = button("tab", choose, name);
        tab.id = `tab-${key}`;
        tab.setAttribute("aria-current", key === this.#tab);
        return tab;
      }),
    );

    if (this.#tab === "scenes") this.#parts = [sceneList(this, scenes)];
    else if (this.#tab === "problems") this.#parts = [problemList(this)];
    else
      this.#parts = devices
        .filter((device) => device.kind === this.#tab)
        .map((device) => deviceCard(this, device));
    byId("view").replaceChildren(...this.#parts.map((part) => part.node));
    this.#update();
  }

  #update() {
    const state = this.link.state;
    document.body.className = state;
    byId("link").hidden = state === "live";
    byId("link").textContent = this.words[state] ?? "";
    byId("locked").hidden = !this.#isLocked;
    byId("tab-problems").dataset.count = this.problems.length;
    for (const part of this.#parts) part.update();
  }
}

new Page(await (await fetch("words.json")).json());
