// One scene, standing still.
import { element, svgElement } from "../../player/static/dom.js";
import { ScenePainter } from "../../player/static/scene.js";
import { Theme } from "../../player/static/theme.js";

export default function ({ data, parentElement }) {
  const { cast, scene } = JSON.parse(data.picture);
  const svg = svgElement("svg", { class: "scene", role: "img" });
  parentElement.querySelector(".figure")?.remove();
  const root = parentElement.appendChild(element("div", { class: "cclex figure", "data-testid": "cclex-figure" }, svg));
  new Theme(root, cast).refresh();
  new ScenePainter(svg, cast).paint(scene);
}
