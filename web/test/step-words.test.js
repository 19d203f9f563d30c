// The page words a step as the printed plan does, whose tests read the same cases. It needs no browser.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Catalog } from "../page/load/catalog.js";
import { describeStep } from "../page/load/step-words.js";

test("a step has the printed plan's words", () => {
  const { container, units, cases } = JSON.parse(readFileSync(new URL("step-words.json", import.meta.url), "utf8"));
  for (const { item, placement, phrases } of cases) {
    const catalog = new Catalog({ containers: [container], units, items: [{ ...item, id: "A" }] }, []);
    const step = { ...placement, item: "A", first: 0, count: 1, grid: [1, 1, 1] };
    const { how, where } = describeStep(step, { ...container, placements: [{ ...placement, item: "A" }] }, catalog);
    const text = `${how}. ${where}`.replaceAll("\u00a0", " ");
    for (const phrase of phrases) assert.ok(text.includes(phrase), `"${phrase}" is not in "${text}"`);
  }
});
