// @ts-check
// Tells Python what is typed into a text field. Streamlit would hear of it only once it is submitted.
import { bus } from "./bus.js";
import { ask } from "./wire.js";

const TYPING_REST_MS = 300;

/** @param {{data: {line: object}}} component */
export default function ({ data }) {
  /** @type {{key: string, text: string} | null} */
  let unsent = null;
  let timer = 0;
  const send = () => {
    if (unsent && !bus.isWireBlocked) ask(data.line, unsent);
    unsent = null;
  };
  /** @param {Event} event */
  const typed = ({ target }) => {
    const isText = target instanceof HTMLTextAreaElement || target instanceof HTMLInputElement;
    if (!isText || !target.matches("textarea, [type=text]:not([role=combobox])")) return;
    const key = target.closest('[class*="st-key-"]')?.className.match(/st-key-(\S+)/)?.[1];
    unsent = key ? { key, text: target.value } : null;
    clearTimeout(timer);
    timer = setTimeout(send, TYPING_REST_MS);
  };
  const life = new AbortController();
  const { signal } = life;
  document.addEventListener("input", typed, { signal });
  document.addEventListener("focusout", send, { signal });
  const leave = () => unsent && navigator.sendBeacon("_cclex", JSON.stringify({ ...unsent, ...data.line }));
  addEventListener("beforeunload", leave, { signal });
  return () => {
    send();
    life.abort();
  };
}
