// The parts of the page. Each is built once, and returns an element and a function that brings it
// in line with the state. Names only ever become text nodes.

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(className, onPress, ...children) {
  const made = element("button", className, ...children);
  made.type = "button";
  made.addEventListener("click", onPress);
  return made;
}

function group(node, parts) {
  return {
    node,
    update() {
      for (const part of parts) part.update();
    },
  };
}

// The five states differ in shape as well as colour, as they do in the window.
function showMark(page, mark, certainty) {
  mark.className = `mark ${certainty ?? "none"}`;
  mark.setAttribute("role", certainty ? "img" : "none");
  mark.setAttribute("aria-label", certainty ? page.words[certainty] : "");
}

function choiceButtons(page, device, control, afterPress = () => {}) {
  const parts = control.choices.map((choice) => {
    const mark = element("span", "");
    const press = () => {
      if (page.set(device, control.key, choice.value)) afterPress();
    };
    const node = button("choice", press, mark, element("span", "name", choice.text));
    node.dataset.cue = `${device.id}/${control.key}/${choice.value}`;
    node.classList.toggle("alarming", choice.alarming);
    const update = () => {
      const { value, certainty, wanted, sent } = page.known(device, control.key);
      const isLit = certainty === "confirmed" && value === choice.value;
      const doubt = value === choice.value ? "stale" : sent === choice.value ? "sent" : null;
      showMark(page, mark, wanted === choice.value ? "pending" : isLit ? "confirmed" : doubt);
      node.setAttribute("aria-pressed", isLit);
      node.disabled = !page.canChange(device) || control.locked;
    };
    return { node, update };
  });
  return group(element("div", "choices", ...parts.map((part) => part.node)), parts);
}

function fader(page, device, control) {
  const slider = element("input", "");
  Object.assign(slider, { type: "range", min: 0, max: control.maximum });
  slider.setAttribute("aria-label", control.label);
  slider.dataset.cue = `${device.id}/${control.key}`;
  // On release only, since a finger that scrolls the page also crosses the slider.
  let isHeld = false;
  const percent = element("output", "");
  const showPercent = (level) => {
    percent.textContent = level === null ? "–" : `${Math.round((100 * level) / control.maximum)}%`;
  };
  const update = () => {
    const { value, wanted } = page.known(device, control.key);
    slider.disabled = !page.canChange(device) || control.locked;
    isHeld &&= !slider.disabled;
    if (isHeld) return;
    slider.value = wanted ?? value ?? 0;
    showPercent(wanted ?? value);
  };
  slider.addEventListener("input", () => {
    isHeld = true;
    showPercent(slider.valueAsNumber);
  });
  slider.addEventListener("change", () => {
    if (isHeld) page.set(device, control.key, slider.valueAsNumber);
    isHeld = false;
    update();
  });
  slider.addEventListener("pointercancel", () => {
    isHeld = false;
    update();
  });
  return { node: element("div", "fader", slider, percent), update };
}

function setting(page, device, control) {
  const mark = element("span", "");
  const body = control.choices
    ? choiceButtons(page, device, control)
    : fader(page, device, control);
  const update = () => {
    showMark(page, mark, page.known(device, control.key).certainty);
    body.update();
  };
  return {
    node: element("div", "setting", element("h3", "", control.label, mark), body.node),
    update,
  };
}

// An output, then its input.
function routing(page, device, outputs) {
  const node = element("div", "");
  let parts = [];
  const show = (...shown) => {
    parts = shown.filter((part) => part.update);
    node.replaceChildren(...shown.map((part) => part.node));
    for (const part of parts) part.update();
  };
  const showInputs = (output) => {
    const heading = element(
      "div",
      "step",
      button("back", showOutputs, page.words.back),
      element("h3", "", output.label),
    );
    show({ node: heading }, choiceButtons(page, device, output, showOutputs));
  };
  const row = (output) => {
    const mark = element("span", "");
    const source = element("span", "source");
    const line = button(
      "output",
      () => showInputs(output),
      element("span", "name", output.label),
      source,
      mark,
    );
    line.dataset.cue = `${device.id}/${output.key}`;
    const update = () => {
      const { value, certainty, wanted } = page.known(device, output.key);
      const text =
        output.choices.find((input) => input.value === (wanted ?? value))?.text ??
        page.words.unknown;
      source.textContent = output.locked ? `${text} · ${page.words.locked}` : text;
      showMark(page, mark, certainty);
      line.disabled = output.locked;
    };
    return { node: line, update };
  };
  function showOutputs() {
    show({ node: element("p", "hint", page.words.chooseOutput) }, ...outputs.map(row));
  }
  showOutputs();
  return { node, update: () => group(node, parts).update() };
}

// One frame after another, so a slow network shows fewer and never old ones.
function picture(page, device) {
  const image = element("img", "picture");
  image.alt = device.name;
  image.hidden = true;
  const isConnected = () => page.isConnected(device);
  const toggle = button("choice", () => page.set(device, "connection", !isConnected()));
  toggle.dataset.cue = `${device.id}/connection`;
  let isFetching = false;
  const fetchFrames = async () => {
    isFetching = true;
    while (image.isConnected && isConnected()) {
      const frame = await page.link
        .request(`devices/${encodeURIComponent(device.id)}/picture.jpg`)
        .then((response) => (response.ok ? response.blob() : null))
        .catch(() => null);
      URL.revokeObjectURL(image.src);
      if (frame) image.src = URL.createObjectURL(frame);
      image.hidden = !frame;
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
    image.hidden = true;
    isFetching = false;
  };
  const update = () => {
    toggle.textContent = isConnected() ? page.words.disconnect : page.words.connect;
    toggle.disabled = !page.canChange();
    if (!isFetching) fetchFrames();
  };
  return { node: element("div", "viewer", image, toggle), update };
}

// The panel's drawing of the cabinets. A tap chooses one, and so does the list, where they are small.
function plan(page, device) {
  const image = element("img", "");
  const frame = element("div", "frame");
  const caption = element("p", "hint");
  const list = element("select", "");
  list.setAttribute("aria-label", page.words.choosePart);
  const locate = button("choice", () => page.set(device, "locate", list.value), page.words.locate);
  locate.dataset.cue = `${device.id}/locate`;
  const node = element("div", "plan", element("div", "", image, frame), caption, list, locate);
  node.hidden = true;
  let shown = { parts: [] };

  const showChoice = () => {
    const part = shown.parts.find(({ key }) => key === list.value);
    frame.hidden = !part;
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
    while (node.isConnected && page.link.state === "live") {
      const answer = await page.link
        .request(`devices/${encodeURIComponent(device.id)}/plan`)
        .then((response) => response.json())
        .catch(() => null);
      if (answer) node.hidden = !answer.ok;
      if (answer?.ok) show(answer);
      await new Promise((resolve) => setTimeout(resolve, 3000));
    }
    isFetching = false;
  };
  const update = () => {
    showChoice();
    if (!isFetching) keepFetching();
  };
  return { node, update };
}

export function deviceCard(page, device) {
  const outputs = device.controls.filter((control) => control.route);
  const parts = device.controls
    .filter((control) => !outputs.includes(control))
    .map((control) => setting(page, device, control));
  if (outputs.length > 0) parts.unshift(routing(page, device, outputs));
  if (device.has_picture) parts.unshift(picture(page, device));
  if (device.may_have_plan) parts.push(plan(page, device));

  const note = element("span", "hint", page.words.notConnected);
  const card = element(
    "section",
    "card",
    element("h2", "", element("span", "name", device.name), note),
    ...parts.map((part) => part.node),
  );
  const update = () => {
    note.hidden = page.link.state !== "live" || page.isConnected(device);
  };
  return group(card, [{ update }, ...parts]);
}

// As in the window, the first press asks and the second runs.
export function sceneList(page, names) {
  let armed = null;
  let timer;
  const arm = (name) => {
    armed = name;
    clearTimeout(timer);
    if (name) timer = setTimeout(arm, 4000, null);
    list.update();
  };
  const parts = names.map((name) => {
    const hint = element("span", "source");
    const press = () => {
      if (armed === name) page.runScene(name);
      arm(armed === name ? null : name);
    };
    const node = button("output scene", press, element("span", "name", name), hint);
    node.dataset.cue = `scene/${name}`;
    const update = () => {
      if (!page.canChange()) armed = null;
      hint.textContent = armed === name ? page.words.again : "";
      node.classList.toggle("armed", armed === name);
      node.disabled = !page.canChange();
    };
    return { node, update };
  });
  const content =
    names.length > 0 ? parts.map((part) => part.node) : [element("p", "hint", page.words.noScenes)];
  const list = group(element("section", "card", ...content), parts);
  return list;
}

export function problemList(page) {
  const node = element("section", "card");
  const update = () => {
    const rows = page.problems.map((problem) =>
      element(
        "p",
        `problem ${problem.severity}`,
        element("strong", "", problem.device),
        problem.text,
        element("span", "hint", problem.remedy),
      ),
    );
    node.replaceChildren(
      ...(rows.length > 0 ? rows : [element("p", "hint", page.words.noProblems)]),
    );
  };
  return { node, update };
}
