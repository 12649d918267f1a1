// What is wrong, as far as the panel has just said.

import { element } from "./parts.js";

export function problemList(page) {
  const node = element("section", "stack");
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
    if (!page.isLive) rows.unshift(element("p", "alarm", page.words.problemsUnknown));
    else if (rows.length === 0) rows.push(element("p", "hint", page.words.noProblems));
    node.replaceChildren(...rows);
  };
  return { node, update };
}
