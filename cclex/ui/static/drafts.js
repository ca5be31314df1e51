// Tells Python what is in a text field as the user leaves it. A form would forget it with the page.
import { bus } from "./bus.js";
import { ask } from "./wire.js";

export default function ({ data }) {
  const left = ({ target }) => {
    const field = target.matches("textarea, input[type=text]") && target.closest('[class*="st-key-"]');
    if (field && !bus.isWireBlocked) ask(data.line, { key: field.className.match(/st-key-(\S+)/)[1], text: target.value });
  };
  document.addEventListener("focusout", left);
  return () => document.removeEventListener("focusout", left);
}
