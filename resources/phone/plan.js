// The panel's drawing of the cabinets. A tap chooses one, and so does the list, where they are small.

import { button, element, pause } from "./parts.js";

export function plan(page, device) {
  const image = element("img", "");
  const frame = element("div", "frame");
  const caption = element("p", "hint");
  const list = element("select", "");
  list.setAttribute("aria-label", page.words.choosePart);
  const locate = button("", `${device.id}/locate`, () => page.set(device, "locate", list.value));
  const node = element("div", "plan", element("div", "", image, frame), caption, list, locate);
  node.hidden = true;
  let shown = { parts: [] };

  const showChoice = () => {
    const part = shown.parts.find(({ key }) => key === list.value);
    frame.hidden = !part;
    const isRunning = page.known(device, "locate").wanted !== undefined;
    locate.textContent = isRunning ? page.words.locating : page.words.locate;
    locate.classList.toggle("running", isRunning);
    locate.disabled = !part || !page.canChange(device);
    if (!part) return;
    frame.style.left = `${(100 * part.x) / shown.width}%`;
    frame.style.top = `${(100 * part.y) / shown.height}%`;
    frame.style.width = `${(100 * part.width) / shown.width}%`;
    frame.style.height = `${(100 * part.height) / shown.height}%`;
  };
  list.addEventListener("change", showChoice);
  image.addEventListener("click", ({ offsetX, offsetY }) => {
    const [x, y] = [offsetX, offsetY].map((offset) => (offset * shown.width) / image.width);
    const isHit = (part) =>
      x >= part.x && x < part.x + part.width && y >= part.y && y < part.y + part.height;
    list.value = shown.parts.find(isHit)?.key ?? "";
    showChoice();
  });

  const show = (fresh) => {
    if (fresh.png !== shown.png) {
      const bytes = Uint8Array.from(atob(fresh.png), (letter) => letter.charCodeAt(0));
      URL.revokeObjectURL(image.src);
      image.src = URL.createObjectURL(new Blob([bytes], { type: "image/png" }));
    }
    shown = fresh;
    image.alt = caption.textContent = fresh.caption;
    // In place, since the list may be open.
    const chosen = list.value;
    const entries = [{ key: "", text: page.words.choosePart }, ...fresh.parts];
    list.length = entries.length;
    for (const [index, { key, text }] of entries.entries()) {
      const option = list.options[index];
      if (option.text !== text) Object.assign(option, { value: key, text });
    }
    list.value = chosen;
    showChoice();
  };
  let isFetching = false;
  const keepFetching = async () => {
    isFetching = true;
    while (node.isConnected && page.isLive) {
      const answer = await page.link
        .request(`devices/${encodeURIComponent(device.id)}/plan`)
        .then((response) => response.json())
        .catch(() => null);
      if (answer) node.hidden = !answer.ok;
      if (answer?.ok) show(answer);
      await pause(3000);
    }
    isFetching = false;
  };
  const update = () => {
    showChoice();
    if (!isFetching) keepFetching();
  };
  return { node, update };
}
