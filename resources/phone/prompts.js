// What comes over the page: a question, and messages.

import { button, element, unsettle } from "./parts.js";

const sheet = document.getElementById("sheet");
const messages = document.getElementById("messages");
const mostMessages = 3;

sheet.addEventListener("close", unsettle);

export function closeSheet() {
  sheet.close();
}

// `onYes` is called only by a second, separate tap on the action.
export function ask(page, title, action, onYes, ...content) {
  const agree = () => {
    closeSheet();
    unsettle();
    onYes();
  };
  sheet.replaceChildren(
    element("h2", "", title),
    ...content,
    element(
      "div",
      "choices",
      button("", "cancel", closeSheet, page.words.cancel),
      button("agree", "agree", agree, action),
    ),
  );
  sheet.showModal();
  unsettle();
}

// Good news goes by itself. Anything else stays until it is tapped, and that tap presses nothing.
export function say(tone, ...lines) {
  const text = lines.join("\n");
  const dismiss = () => {
    message.remove();
    unsettle();
  };
  const message = button(`message ${tone}`, "message", dismiss, text);
  for (const other of [...messages.children]) {
    if (other.textContent === text || other.classList.contains("good")) other.remove();
  }
  if (messages.children.length >= mostMessages && tone !== "good") messages.firstChild.remove();
  messages.append(message);
  if (tone === "good") setTimeout(() => message.isConnected && dismiss(), 3000);
}
