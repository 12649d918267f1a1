// The page's line to the panel. It is live only while the panel has just been heard, and a press is
// sent only then. Each press carries the panel's own clock, so one that is held up on the way is
// refused there.

const pingInterval = 500;
const silenceUntilLost = 2000;

// The panel refuses a press whose clock is four seconds old. Dated back by this, none can land once
// the page has said that the panel is gone.
const datedBack = 4000 - silenceUntilLost;

// The token of a pairing link, which is then taken out of the address and the history.
function takeOfferedToken() {
  const offered =
    new URLSearchParams(location.hash.slice(1)).get("token") ??
    new URLSearchParams(location.search).get("token");
  if (offered) history.replaceState(null, "", "/");
  return offered;
}

const storedToken = () => localStorage.getItem("token") ?? "";

export class Link {
  #token = takeOfferedToken() ?? storedToken();
  #socket = null;
  #requests = new AbortController();
  #triedAt = 0;
  #heardAt = 0;
  #clock = 0;
  #listener;

  // "lost", "unpaired" or "live"
  state = "lost";

  // The listener has linkChanged() and eventArrived(event).
  constructor(listener) {
    this.#listener = listener;
    setInterval(() => this.#tick(), pingInterval);
    document.addEventListener("visibilitychange", () => this.#restart());
    addEventListener("offline", () => this.#lose("lost"));
    addEventListener("online", () => this.#restart());
    addEventListener("hashchange", () => {
      const offered = takeOfferedToken();
      if (!offered) return;
      this.#token = offered;
      this.#restart();
    });
    this.#connect();
  }

  get isLive() {
    return this.state === "live" && Date.now() - this.#heardAt < silenceUntilLost;
  }

  request(route, options = {}) {
    const headers = { Authorization: `Bearer ${this.#token}`, ...options.headers };
    return fetch(`api/v1/${route}`, { ...options, headers, signal: this.#requests.signal });
  }

  // The panel's answer, or null if there was none.
  async post(parts, body = {}) {
    const options = {
      method: "POST",
      headers: { "Rackside-Clock": this.#clock - datedBack },
      body: JSON.stringify(body),
    };
    try {
      return await (await this.request(parts.map(encodeURIComponent).join("/"), options)).json();
    } catch {
      return null;
    }
  }

  #tick() {
    if (this.isLive) this.#socket.send("ping");
    else if (this.state === "live" || Date.now() - this.#triedAt > silenceUntilLost)
      this.#restart();
  }

  #restart() {
    this.#lose(this.state === "live" ? "lost" : this.state);
    if (!document.hidden) this.#connect();
  }

  #lose(state) {
    this.#requests.abort();
    this.#requests = new AbortController();
    if (this.#socket) {
      this.#socket.onclose = this.#socket.onmessage = null;
      this.#socket.close();
      this.#socket = null;
    }
    this.#enter(state);
  }

  #enter(state) {
    if (this.state === state) return;
    this.state = state;
    this.#listener.linkChanged();
  }

  // A WebSocket does not say why it was refused, so the token is tried first.
  async #connect() {
    this.#triedAt = Date.now();
    if (!(await this.#tryToken()) || this.#socket) return;
    this.#socket = new WebSocket(
      `ws://${location.host}/api/v1/events?page&token=${encodeURIComponent(this.#token)}`,
    );
    this.#socket.onclose = () => this.#lose("lost");
    this.#socket.onmessage = (message) => this.#hear(JSON.parse(message.data));
  }

  // An offered token is kept only once it has worked, so an old link unpairs nothing.
  async #tryToken() {
    try {
      const response = await this.request("controls");
      if (response.ok) localStorage.setItem("token", this.#token);
      if (response.status !== 401) return response.ok;
      if (this.#token === storedToken()) {
        this.#lose("unpaired");
        return false;
      }
      this.#token = storedToken();
      return await this.#tryToken();
    } catch {
      return false;
    }
  }

  #hear(event) {
    this.#heardAt = Date.now();
    this.#clock = event.clock ?? this.#clock;
    if (event.type !== "pong") this.#listener.eventArrived(event);
    if (event.type === "page") this.#enter("live");
  }
}
