// The phone page in Chromium, 360 px wide: node phone.cjs CHROMIUM PORT TOKEN STAFF_TOKEN
// It goes through a relay that can fall silent, as a network does. With RACKSIDE_SCREENSHOTS it
// takes pictures.
const assert = require("node:assert/strict");
const { once } = require("node:events");
const net = require("node:net");
const { chromium } = require("playwright-core");

const [executablePath, port, token, staffToken] = process.argv.slice(2);
let held = null; // While the network is down, what is waiting to get through.

const relay = net.createServer((phone) => {
  const panel = net.connect(port, "127.0.0.1");
  const pass = (step) => (held ? held.push(step) : step());
  for (const [from, to] of [
    [phone, panel],
    [panel, phone],
  ]) {
    from.on("data", (bytes) => pass(() => to.write(bytes)));
    from.on("close", () => pass(() => to.end()));
    from.on("error", () => {});
  }
});

async function look(page, name) {
  assert(
    await page.evaluate(() => document.documentElement.scrollWidth <= 360),
    `${name} is too wide`,
  );
  // All at once, since a message may go at any time.
  const boxes = await page
    .locator("button:visible, input:visible")
    .evaluateAll((targets) => targets.map((target) => target.getBoundingClientRect().toJSON()));
  for (const { width, height } of boxes.filter((box) => box.width > 0)) {
    assert(Math.min(width, height) >= 44, `${name} has a target of ${width}x${height}`);
  }
  const folder = process.env.RACKSIDE_SCREENSHOTS;
  if (folder) await page.screenshot({ path: `${folder}/phone-${name}.png` });
}

async function open(browser, locale, fragment) {
  const page = await browser.newPage({
    viewport: { width: 360, height: 740 },
    isMobile: true,
    hasTouch: true,
    locale,
  });
  page.setDefaultTimeout(60000);
  page.on("pageerror", (error) => assert.fail(error));
  page.on("console", (message) => assert.doesNotMatch(message.text(), /Content Security Policy/));
  await page.goto(`http://127.0.0.1:${relay.address().port}/${fragment}`);
  return page;
}

// Real touches, which the browser turns into clicks or scrolling as it would a finger's.
class Phone {
  posts = [];

  static async open(browser, locale, fragment) {
    const phone = new Phone();
    phone.page = await open(browser, locale, fragment);
    phone.touches = await phone.page.context().newCDPSession(phone.page);
    phone.page.on("request", (request) => {
      if (request.method() === "POST") phone.posts.push(request.url().split("v1/")[1]);
    });
    return phone;
  }

  cue(name) {
    return this.page.locator(`[data-cue="${name}"]`);
  }

  lit(name) {
    return this.page.locator(`[data-cue="${name}"][aria-pressed="true"]`).waitFor();
  }

  async middleOf(name) {
    await this.page.locator(`[data-cue="${name}"]:enabled`).first().waitFor();
    await this.cue(name)
      .first()
      .evaluate((node) => node.scrollIntoView({ block: "center" }));
    await this.page.waitForTimeout(600); // The page ignores taps just after it has changed.
    const { x, y, width, height } = await this.cue(name).first().boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  async tap(...names) {
    for (const name of names) {
      const { x, y } = await this.middleOf(name);
      await this.page.touchscreen.tap(x, y);
    }
  }

  // What a gesture makes the page send.
  async sentBy(gesture) {
    const before = this.posts.length;
    await gesture();
    await this.page.waitForTimeout(600);
    return this.posts.slice(before);
  }

  touch(type, ...touchPoints) {
    return this.touches.send("Input.dispatchTouchEvent", { type, touchPoints });
  }

  async doubleTap(name) {
    const point = await this.middleOf(name);
    const tap = () => [this.touch("touchStart", point), this.touch("touchEnd")];
    return this.sentBy(() => Promise.all([...tap(), ...tap()]));
  }

  async curvedScroll(name) {
    const { x, y } = await this.middleOf(name);
    return this.sentBy(async () => {
      await this.touch("touchStart", { x, y });
      for (let step = 1; step <= 8; ++step)
        await this.touch("touchMove", { x: x + 8 * step, y: y - 2 * step * step });
      await this.touch("touchEnd");
    });
  }
}

async function runCues(phone) {
  const { page } = phone;
  await page.locator(".screen.live").first().waitFor();
  assert(!page.url().includes(token));
  assert.deepEqual(await phone.doubleTap("scene/Keynote"), []);
  await look(page, "question");
  await phone.tap("agree");
  await page.getByText("Recorder: Locked, left alone").waitFor();
  assert.equal(await page.getByText("Every step was confirmed").count(), 0);

  // A success wipes no warning, and a tap on that presses nothing beneath it.
  await phone.tap("scene/Slow", "agree");
  await page.locator(".cue.running").waitFor();
  await page.getByText("Slow: Every step was confirmed.").waitFor();
  await page.locator(".message.good").waitFor({ state: "detached" });
  assert.deepEqual(await phone.doubleTap("message"), []);
  assert.equal(await page.locator(".message, dialog[open]").count(), 0);
  await page.evaluate(() => scrollTo(0, 0));
  await look(page, "show");
}

async function route(phone) {
  const { page } = phone;
  await phone.tap("tab/devices", "device/matrix");
  await look(page, "outputs");
  assert.deepEqual(await phone.doubleTap("matrix/output_2"), []);
  await page.reload();
  await page.getByText("8  <img src=x>").waitFor();
  assert.equal(await page.textContent("h1"), "Stage matrix");
  await look(page, "inputs");
  assert.deepEqual(await phone.doubleTap("matrix/output_2/6"), ["devices/matrix/output_2"]);
  await phone.cue("matrix/output_2").locator(".confirmed").waitFor();
  await phone.tap("matrix/output_7");
  await page.getByText("It is locked in the site").waitFor();
  await page.goBack();
  await phone.cue("matrix/output_8").waitFor();
}

async function watchSenders(phone) {
  const { page } = phone;
  await phone.tap("tab/devices", "device/extender-lectern", "extender-lectern/connection");
  await page.locator(".message.bad", { hasText: "password" }).waitFor();
  await phone.tap("message", "tab/devices", "device/extender-camera", "extender-camera/connection");
  await page.locator("img:visible").waitFor();
  await look(page, "sender");
  assert.deepEqual(await phone.doubleTap("extender-camera/connection"), []);
  await phone.tap("agree");
  await page.locator(".picture", { hasText: "Not connected" }).waitFor();
  assert.equal(await page.locator("img:visible").count(), 0);
  await phone.tap("tab/problems");
  await page.locator(".problem").first().waitFor();
  await look(page, "problems");
}

async function lightWalls(phone) {
  const { page } = phone;
  await phone.tap("tab/devices", "device/foyer-wall", "foyer-wall/more");
  await page.locator(".plan img").evaluate((image) => image.decode().catch(() => {}));
  await page.locator(".plan img").tap({ position: { x: 20, y: 80 } });
  await page
    .locator("option:checked", { hasText: "Port 1, cabinet 4: Hot" })
    .waitFor({ state: "attached" });
  await phone.tap("foyer-wall/locate");
  await page.getByText("Flashing…").waitFor();
  await look(page, "plan");

  await phone.tap("tab/devices", "device/wall");
  await phone.cue("wall/source/sdi").getByText("No signal").waitFor();
  await page.getByText("Ceiling 90%").waitFor();
  assert.equal(await page.locator('[data-cue="wall/source/dp"], input').count(), 0);
  assert.deepEqual(await phone.curvedScroll("wall/brightness/+1%"), []);
  await phone.tap("wall/brightness");
  await page.locator("input").fill("64");
  await phone.tap("agree", "wall/brightness/-5%");
  await phone.cue("wall/brightness").getByText("20%").waitFor();
  await page.evaluate(() => scrollTo(0, 0));
  await look(page, "wall");
  await phone.tap("wall/more", "wall/pattern/red");
  await phone.lit("wall/pattern/red");
  await page.goBack();
}

// One press before the page can know that the panel is gone, and one after. The network comes back
// as soon as the page has said that nothing is sent.
async function loseThePanel(phone) {
  const { page } = phone;
  const blackout = await phone.middleOf("wall/blackout/true");
  held = [];
  await page.touchscreen.tap(blackout.x, blackout.y);
  await page.locator("#link:visible").waitFor();
  assert.equal(await page.locator(".confirmed").count(), 0);
  await phone.cue("wall/freeze/true").dispatchEvent("click");
  const waiting = held;
  held = [];
  for (const step of waiting) step();
  await look(page, "lost");
  await phone.tap("tab/problems");
  await page.getByText("nobody can say what is wrong").waitFor();
  const later = held;
  held = null;
  for (const step of later) step();
  await page.goBack();
  await phone.lit("wall/blackout/false");
}

async function pair(browser, phone) {
  await phone.page.goto(`${phone.page.url().split("#")[0]}#token=an-old-one`);
  await phone.page.reload();
  await phone.page.locator(".screen.live").first().waitFor();

  const stranger = await open(browser, "en", "");
  await stranger.getByText("not paired").waitFor();
  assert.doesNotMatch(await stranger.content(), /Keynote/);

  const staff = await Phone.open(browser, "en", `#token=${staffToken}`);
  await staff.tap("scene/Lobby", "agree");
  await staff.lit("scene/Lobby");
  assert.doesNotMatch(await staff.page.content(), /Keynote|Stage wall/);
  await look(staff.page, "staff");
  for (const [method, route] of [
    ["POST", "scenes/Keynote/run"],
    ["POST", "go"],
    ["POST", "devices/wall/normal"],
    ["GET", "state"],
    ["GET", "devices/extender-camera/stream.mjpg"],
  ]) {
    const address = `http://127.0.0.1:${port}/api/v1/${route}?token=${staffToken}`;
    assert.equal((await fetch(address, { method })).status, 403, route);
  }
}

async function main() {
  await once(relay.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic"],
  });
  const phone = await Phone.open(browser, "en", `#token=${token}`);
  for (const job of [runCues, route, watchSenders, lightWalls, loseThePanel]) await job(phone);
  await pair(browser, phone);

  for (const [locale, word] of [
    ["de-CH", "Helligkeit"],
    ["zh-CN", "亮度"],
  ]) {
    const other = await Phone.open(browser, locale, `#token=${token}`);
    await look(other.page, `${locale}-show`);
    await other.tap("tab/devices", "device/wall");
    await other.page.getByText(word).first().waitFor();
    await look(other.page, locale);
  }
  await browser.close();
}

main().then(() => process.exit(0));
