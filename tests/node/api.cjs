// Holds the server against docs/openapi.json: node api.cjs URL TOKEN
// The site is the demo's, with output 8 locked, the display unplugged and the LCD silent.
const assert = require("node:assert/strict");
const { once } = require("node:events");
const { setTimeout: sleep } = require("node:timers/promises");
const Ajv = require("ajv/dist/2020");
const WebSocket = require("ws");
const spec = require("../../docs/openapi.json");

const [url, token] = process.argv.slice(2);
const ajv = new Ajv({ strict: false });
const tried = new Set();

function check(schema, value) {
  assert(
    ajv.validate({ ...schema, components: spec.components }, value),
    `${ajv.errorsText()} in ${JSON.stringify(value)}`,
  );
}

async function call(route, names, status, { body, headers } = {}) {
  const [method, operation] = Object.entries(spec.paths[route])[0];
  const path = route.replace(/\{\w+\}/g, () => encodeURIComponent(names.shift()));
  const response = await fetch(url + path, {
    method,
    body,
    headers: { Authorization: `Bearer ${token}`, ...headers },
  });
  assert.equal(response.status, status, path);
  const described = operation.responses[status];
  const { content } = described.$ref ? spec.components.responses[status] : described;
  const { schema } = content[response.headers.get("content-type").split(";")[0]];
  tried.add(route).add(status);
  if (!schema) return response.body.cancel();
  const json = await response.json();
  check(schema, json);
  return json;
}

const set = (device, key, value, status, headers) =>
  call("/api/v1/devices/{device}/{key}", [device, key], status, {
    body: JSON.stringify({ value }),
    headers,
  });

async function events() {
  const address = `${url.replace("http", "ws")}/api/v1/events`;
  for (const [query, origin, status] of [
    ["", undefined, 401],
    [`?token=${token}`, "http://example.org", 403],
  ]) {
    const [error] = await once(new WebSocket(address + query, { origin }), "error");
    assert.match(error.message, new RegExp(status));
  }

  const socket = new WebSocket(`${address}?token=${token}`);
  const heard = [];
  socket.on("message", (text) => heard.push(JSON.parse(text)));
  const until = async (isIt) => {
    while (!heard.some(isIt)) await once(socket, "message");
  };
  await until((event) => event.type === "state");
  await set("wall", "freeze", "on", 200);
  await until(
    ({ devices }) =>
      devices?.wall?.values.freeze?.value === true &&
      devices.wall.values.freeze.certainty === "confirmed",
  );
  socket.send("ping\r\n");
  await until((event) => event.type === "pong");
  assert.equal(heard[0].type, "state");
  for (const event of heard) check({ $ref: "#/components/schemas/Event" }, event);

  socket.send("x".repeat(5000));
  assert.equal((await once(socket, "close"))[0], 1009);
  tried.add("/api/v1/events");
}

async function main() {
  const older = set("lcd", "brightness", 4, 409);
  const lcd = async () => (await call("/api/v1/state", [], 200)).devices.lcd.values;
  while ((await lcd()).brightness.certainty === "confirmed");
  await Promise.all([older, set("lcd", "brightness", 5, 504)]);
  await call("/", [], 200, { headers: { Authorization: "" } });
  await call("/api/v1/state", [], 401, { headers: { Authorization: `Bearer ${token}0` } });
  await call("/api/v1/problems", [], 200);
  const german = await call("/api/v1/controls", [], 200, {
    headers: { "Accept-Language": "fr, de-AT;q=0.8" },
  });
  assert.equal(german.devices.find(({ id }) => id === "wall").controls[1].label, "Helligkeit");

  assert.equal((await set("stage-wall", "brightness", "40%", 200)).value, 102);
  assert.equal((await call("/api/v1/state", [], 200)).devices.wall.values.brightness.value, 102);
  await set("wall", "brightness", 256, 400);
  await set("wall", "blackout", true, 400, { "Rackside-Clock": "99999999999" });
  await set("wall", "blackout", true, 403, { Origin: "http://example.org" });
  await set("wall", "store", true, 404);
  await set("wall", "source", "x".repeat(5000), 413);
  await set("matrix", "output_8", 1, 423);
  await set("display", "power", true, 502);

  const change = (device, body, status) =>
    call("/api/v1/devices/{device}/{key}", [device, "brightness"], status, {
      body: JSON.stringify(body),
    });
  assert.equal((await change("wall", { value: "-10%", fade: 0.2 }, 200)).value, 76);
  await change("wall", { value: 1, fade: -1 }, 400);
  assert.match((await change("lcd", { value: 1, fade: 1 }, 400)).error, /cannot fade/);

  const wall = async () =>
    (await call("/api/v1/screens", [], 200)).screens.find(({ id }) => id === "wall");
  assert.equal((await set("wall", "blackout", "toggle", 200)).value, true);
  assert.equal((await wall()).cause, "blackout");
  await call("/api/v1/devices/{device}/normal", ["wall"], 200);
  assert.notEqual((await wall()).cause, "blackout");
  await call("/api/v1/devices/{device}/normal", ["matrix"], 404);
  const preset = (device, value, status) =>
    call("/api/v1/devices/{device}/preset", [device], status, { body: JSON.stringify({ value }) });
  await preset("matrix", 1, 423);
  await preset("matrix", 9, 400);
  await preset("display", 1, 404);

  const run = (name, status) => call("/api/v1/scenes/{name}/run", [name], status);
  assert.equal((await run("Half / light", 200)).steps[0].outcome, "done");
  assert.equal((await run("close-of-day", 502)).steps[0].outcome, "failed");
  assert.equal((await call("/api/v1/go", [], 200)).scene, "Half / light");
  await sleep(600);
  await call("/api/v1/go", [], 404);
  await call("/api/v1/go", [], 409);
  await run("Encore", 404);

  await call("/api/v1/devices/{device}/picture.jpg", ["wall"], 404);
  await call("/api/v1/devices/{device}/stream.mjpg", ["extender-lectern"], 502);
  await call("/api/v1/devices/{device}/picture.jpg", ["extender-camera"], 200);
  await call("/api/v1/devices/{device}/stream.mjpg", ["extender-camera"], 200);

  await call("/api/v1/devices/{device}/plan", ["matrix"], 404);
  const plan = await call("/api/v1/devices/{device}/plan", ["wall"], 200);
  assert.deepEqual([plan.width, plan.height, plan.parts.length], [1536, 768, 30]);
  assert.equal(Buffer.from(plan.png, "base64").toString("latin1", 1, 4), "PNG");
  const locate = (value, status) =>
    call("/api/v1/devices/{device}/locate", ["wall"], status, { body: JSON.stringify({ value }) });
  await locate("1/1", 404);
  await locate(plan.parts[0].key, 200);
  await events();

  const described = [
    ...Object.keys(spec.paths),
    ...Object.keys(spec.components.responses).map(Number),
  ];
  assert.deepEqual(
    described.filter((each) => !tried.has(each)),
    [],
  );
}

main().then(() => process.exit(0));
