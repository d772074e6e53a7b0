// Has Graphviz and Mermaid draw each graph in this folder, and reads the labels and arrows back out of the pictures.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { JSDOM } from "jsdom";

// Mermaid draws into a document. This one has no layout, so every size is made up.
const { window } = new JSDOM("<body></body>", { pretendToBeVisual: true });
Object.assign(globalThis, { window, document: window.document, CSSStyleSheet: window.CSSStyleSheet });
window.SVGElement.prototype.getBBox = () => ({ x: 0, y: 0, width: 100, height: 20 });
window.SVGElement.prototype.getComputedTextLength = () => 100;
const { default: mermaid } = await import("mermaid");

/** @typedef {{ labels: Map<string, string[]>, arrows: string[][] }} Picture */

/** @param {string} svg @param {string} selector @returns {Element[]} */
const select = (svg, selector) => [...JSDOM.fragment(svg).querySelectorAll(selector)];

/** @param {string} source @returns {Promise<Picture>} */
async function graphviz(source) {
  const svg = execFileSync("dot", ["-Tsvg"], { input: source, encoding: "utf8", stdio: "pipe" });
  const title = (element) => element.querySelector("title").textContent;
  const lines = (node) => [...node.querySelectorAll("text")].map((text) => text.textContent);
  return {
    labels: new Map(select(svg, "g.node").map((node) => [title(node), lines(node)])),
    arrows: select(svg, "g.edge").map((edge) => title(edge).split("->")),
  };
}

/** @param {string} source @returns {Promise<Picture>} */
async function flowchart(source) {
  await mermaid.parse(source);
  const { svg } = await mermaid.render("picture", source);
  const lines = (node) => {
    const label = node.querySelector(".nodeLabel");
    label.querySelectorAll("br").forEach((br) => br.replaceWith("\n"));
    return label.textContent.split("\n");
  };
  return {
    labels: new Map(select(svg, "g.node").map((node) => [node.id.match(/n\d+/)[0], lines(node)])),
    arrows: select(svg, "path.flowchart-link").map((edge) => edge.id.match(/n\d+/g)),
  };
}

/** @param {Picture} picture @param {string} facts */
function compare({ labels, arrows }, facts) {
  const expected = { labels: [], arrows: [] };
  for (const [, name, type, remarks, targets] of facts.matchAll(/^([^:\s]+)(?:: (.+))? \(([^()]+)\)(?: -> [^()\n]+)?\n(.*)\n/gm)) {
    expected.labels.push([name, type, remarks].filter(Boolean).join("\n"));
    expected.arrows.push(...targets.split(" ").filter(Boolean).map((target) => `${name} ${target}`));
  }
  assert.deepEqual([...labels.values()].map((lines) => lines.join("\n")).sort(), expected.labels.sort());
  assert.deepEqual(arrows.map((ends) => ends.map((id) => labels.get(id)[0]).join(" ")).sort(), expected.arrows.sort());
  assert.ok(labels.size > 0 && arrows.length > 0);
}

const names = readdirSync(".").flatMap((file) => file.match(/^.+(?=\.facts$)/) ?? []);
assert.ok(names.length > 0, "no graph was printed");
for (const name of names) {
  const read = (extension) => readFileSync(`${name}.${extension}`, "utf8");
  for (const [extension, draw] of [["dot", graphviz], ["mmd", flowchart]]) {
    const picture = await draw(read(extension));
    compare(picture, read("facts"));
    console.log(`${name}.${extension}: ${picture.labels.size} labels and ${picture.arrows.length} arrows survive`);
  }
}

// Both tools must be able to refuse, or their consent means nothing.
await assert.rejects(graphviz(`digraph { n0 [label="Port<'"'>"]; }`));
await assert.rejects(flowchart(`flowchart TD\n  n0["extern "C" fn()"]`));
