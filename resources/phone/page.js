// What the page knows, and which of its screens the address names.

import { deviceList, deviceScreen } from "./devices.js";
import { Link } from "./link.js";
import { button, unsettle } from "./parts.js";
import { problemList } from "./problems.js";
import { closeSheet, say } from "./prompts.js";
import { showScreen, staffScreen } from "./show.js";

const byId = (id) => document.getElementById(id);

class Page {
  problems = [];
  // What there is, and how it is doing.
  controls = { site: "", scenes: [], devices: [] };
  show = { cues: [], screens: [], devices: {} };
  #devices = new Map();
  #wanted = new Map();
  #screen;

  constructor(words) {
    this.words = words;
    document.documentElement.lang = words.language;
    byId("locked").textContent = words.locked;
    byId("up").textContent = `‹ ${words.back}`;
    byId("up").addEventListener("click", () => this.goUp());
    this.link = new Link(this);
    addEventListener("hashchange", () => {
      closeSheet();
      this.#build();
      scrollTo(0, 0);
    });
    this.#build();
  }

  get isLive() {
    return this.link.state === "live";
  }

  get place() {
    return location.hash.split("/").slice(1).map(decodeURIComponent);
  }

  go(...place) {
    history.pushState({ hasParent: true }, "", `#/${place.map(encodeURIComponent).join("/")}`);
    dispatchEvent(new Event("hashchange"));
  }

  goUp() {
    unsettle();
    if (history.state?.hasParent) history.back();
    else location.replace(location.hash.replace(/\/[^/]*$/, ""));
  }

  isConnected(device) {
    return this.isLive && this.#devices.get(device.id)?.connected === true;
  }

  canChange(device) {
    return this.isLive && !this.show.locked && (!device || this.isConnected(device));
  }

  notesOf(device) {
    return (this.isLive && this.show.devices[device.id]) || {};
  }

  // Without the panel, nothing is confirmed any more.
  known(device, key) {
    const { value = null, certainty = "unknown" } = this.#devices.get(device.id)?.values[key] ?? {};
    if (!this.isLive) return { value, certainty: value === null ? "unknown" : "stale" };
    const wanted = this.#wanted.get(`${device.id}/${key}`)?.value;
    return { value, certainty: wanted === undefined ? certainty : "pending", wanted };
  }

  // The panel's answer, or null. Nothing is sent unless the panel has just been heard.
  async post(route, body) {
    if (!this.link.isLive) {
      say("bad", this.words.lost);
      return null;
    }
    const answer = await this.link.post(route, body);
    if (!answer) say("bad", this.words.noAnswer);
    else if (!answer.ok && !answer.steps && answer.error_code !== "overtaken")
      say("bad", answer.error);
    return answer;
  }

  async set(device, key, value) {
    const place = `${device.id}/${key}`;
    const press = { value };
    this.#wanted.set(place, press);
    this.#update();
    await this.post(["devices", device.id, key], press);
    if (this.#wanted.get(place) === press) this.#wanted.delete(place);
    this.#update();
  }

  linkChanged() {
    if (!this.isLive) closeSheet();
    this.#update();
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
    this.show = event.show ?? this.show;
    if (event.controls && JSON.stringify(event.controls) !== JSON.stringify(this.controls)) {
      this.controls = event.controls;
      this.#build();
    }
    this.#update();
  }

  #build() {
    const [tab = "show", id, part] = this.place;
    const device = tab === "devices" && this.controls.devices.find((each) => each.id === id);
    if (this.controls.staff) this.#screen = staffScreen(this);
    else if (device) this.#screen = deviceScreen(this, device, part);
    else if (tab === "devices") this.#screen = deviceList(this);
    else if (tab === "problems") this.#screen = problemList(this);
    else this.#screen = showScreen(this);

    byId("site").textContent = device?.name ?? (this.controls.site || "Rackside");
    byId("up").hidden = !device;
    byId("tabs").replaceChildren(
      ...(this.controls.staff ? [] : ["show", "devices", "problems"]).map((key) => {
        const node = button("tab", `tab/${key}`, () => this.go(key), this.words[key]);
        node.setAttribute("aria-current", key === tab);
        return node;
      }),
    );
    byId("view").replaceChildren(this.#screen.node);
    unsettle();
    this.#update();
  }

  #update() {
    const state = this.link.state;
    document.body.className = state;
    byId("link").hidden = state === "live";
    byId("link").textContent = this.words[state] ?? "";
    byId("locked").hidden = !this.show.locked;
    const problems = byId("tabs").children[2];
    if (problems) problems.dataset.count = this.isLive ? this.problems.length : "?";
    this.#screen?.update();
  }
}

new Page(await (await fetch("words.json")).json());
