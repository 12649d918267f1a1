// A sender's picture, one frame after another, so that a slow network shows fewer and never old ones.

import { element, pause } from "./parts.js";

const longestFrame = 2000;

export function picture(page, device) {
  const image = element("img", "");
  image.alt = device.name;
  const why = element("p", "");
  const node = element("div", "picture", image, why);
  const show = (frame, reason) => {
    URL.revokeObjectURL(image.src);
    if (frame) image.src = URL.createObjectURL(frame);
    image.hidden = !frame;
    why.textContent = frame ? "" : (page.notesOf(device).problem ?? reason);
  };
  const fetchFrame = async () => {
    // A frame that stands still must not pass for live.
    const stall = setTimeout(show, longestFrame, null, page.words.noPicture);
    try {
      const route = `devices/${encodeURIComponent(device.id)}/picture.jpg`;
      const response = await page.link.request(route);
      if (response.ok) show(await response.blob());
      else show(null, (await response.json()).error);
    } catch {
      show(null, page.words.noPicture);
    }
    clearTimeout(stall);
  };
  let isFetching = false;
  const keepFetching = async () => {
    isFetching = true;
    while (node.isConnected && page.isConnected(device)) {
      await fetchFrame();
      await pause(200);
    }
    show(null, page.isLive ? page.words.notConnected : page.words.noPicture);
    isFetching = false;
  };
  const update = () => {
    node.classList.toggle("recorded", page.notesOf(device).recorded === true);
    if (!isFetching) keepFetching();
  };
  return { node, update };
}
