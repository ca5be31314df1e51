// A link to this page, with a button that copies it. Only the browser knows its own address.
import { button, element } from "../../player/static/dom.js";
import { Theme } from "../../player/static/theme.js";

export default function ({ data, parentElement }) {
  const field = element("input", { type: "text", readonly: "", "aria-label": "Link" });
  field.value = `${location.origin}${location.pathname}?${data.query}`;
  field.addEventListener("focus", () => field.select());
  const copy = button("Copy", async () => {
    field.select();
    // A page served over plain HTTP to another machine has no clipboard object.
    const copied = await navigator.clipboard?.writeText(field.value).then(() => true, () => false);
    copy.textContent = copied || document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
  });
  parentElement.querySelector(".link")?.remove();
  const root = parentElement.appendChild(element("div", { class: "cclex link" }, field, copy));
  new Theme(root, data.cast).refresh();
}
