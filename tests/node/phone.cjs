// The phone page in Chromium, 360 px wide: node phone.cjs CHROMIUM PORT TOKEN
// It goes through a relay that can fall silent, as a network does. With RACKSIDE_SCREENSHOTS it
// takes pictures.
const assert = require("node:assert/strict");
const { once } = require("node:events");
const net = require("node:net");
const { chromium } = require("playwright-core");

const [executablePath, port, token] = process.argv.slice(2);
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
  for (const target of await page.locator("button:visible, input:visible").all()) {
    const { width, height } = await target.boundingBox();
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

async function operate(page) {
  const cue = (name) => page.locator(`[data-cue="${name}"]`);
  const lit = (name) => page.locator(`[data-cue="${name}"][aria-pressed="true"]`).waitFor();

  await cue("scene/Keynote").tap();
  await look(page, "scenes");
  await cue("scene/Keynote").tap();
  await page.getByText("Every step was confirmed.").waitFor();
  assert(!page.url().includes(token));

  await page.tap("#tab-matrix");
  await cue("matrix/output_8").waitFor();
  await look(page, "outputs");
  await cue("matrix/output_2").tap();
  await page.getByText("<img src=x>").waitFor();
  await look(page, "inputs");
  await cue("matrix/output_2/6").tap();
  await cue("matrix/output_2").locator(".confirmed").waitFor();

  await page.tap("#tab-extender");
  await cue("extender-camera/connection").tap();
  await page.locator("img:visible").evaluate((image) => image.decode().catch(() => {}));
  assert((await page.locator("img:visible").boundingBox()).height > 100);
  await look(page, "extenders");
  await page.tap("#tab-problems");
  await page.locator(".problem").first().waitFor();
  await look(page, "problems");

  await page.tap("#tab-wall");
  await cue("wall/brightness").fill("51");
  await cue("wall/pattern/red").tap();
  await lit("wall/pattern/red");
  await page.evaluate(() => scrollTo(0, 0));
  await look(page, "wall");
  const plan = page.locator(".plan", { has: cue("foyer-wall/locate") });
  await plan.locator("img").evaluate((image) => image.decode().catch(() => {}));
  await plan.locator("img").tap({ position: { x: 20, y: 80 } });
  await plan
    .locator("option:checked", { hasText: "Port 1, cabinet 4: Hot" })
    .waitFor({ state: "attached" });
  const located = page.waitForResponse("**/locate");
  await cue("foyer-wall/locate").tap();
  await look(page, "plan");
  assert.equal((await (await located).json()).value, "1/4");

  // One press before the page can know that the panel is gone, and one after.
  held = [];
  await cue("wall/blackout/true").dispatchEvent("click");
  await page.locator("#link:visible").waitFor();
  assert.equal(await page.locator(".confirmed").count(), 0);
  await cue("wall/freeze/true").dispatchEvent("click");
  await look(page, "lost");
  await page.waitForTimeout(4000);
  const waiting = held;
  held = null;
  for (const step of waiting) step();
  await lit("wall/blackout/false");
}

async function main() {
  await once(relay.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic"],
  });
  await operate(await open(browser, "en", `#token=${token}`));

  const stranger = await open(browser, "en", "");
  await stranger.getByText("not paired").waitFor();
  assert.doesNotMatch(await stranger.content(), /Keynote/);

  for (const [locale, word] of [
    ["de-CH", "Helligkeit"],
    ["zh-CN", "亮度"],
  ]) {
    const page = await open(browser, locale, `#token=${token}`);
    await page.tap("#tab-wall");
    await page.getByText(word).first().waitFor();
    await look(page, locale);
  }
  await browser.close();
}

main().then(() => process.exit(0));
