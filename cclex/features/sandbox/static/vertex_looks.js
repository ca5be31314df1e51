// @ts-check
// How a vertex looks, which is the same in the pictures and in the result.

export const CLASS_HUES = [205, 38, 155, 325, 265, 85, 185, 12];

/**
 * For each vertex, the index of its class's hue, or "alert" in a forbidden subgraph or an umbrella, or "plain".
 * @param {import("./view_types.js").View} view
 */
export function tonesOf({ names, run, witness, umbrella }) {
  const tones = names.map(() => "plain");
  run?.classes.forEach((members, i) => members.forEach((v) => (tones[v] = `${i % CLASS_HUES.length}`)));
  for (const v of umbrella ?? witness) tones[v] = "alert";
  return tones;
}

/**
 * The nearest element at or above an event's target that matches.
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export function targetIn({ target }, selector) {
  return target instanceof Element ? target.closest(selector) : null;
}

/** @type {Record<string, number[] | undefined>} */
export const ARROW_STEPS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
