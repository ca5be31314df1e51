// @ts-check
// What the search says of a vertex, and the steps that it offers to jump to.

/**
 * @typedef {{text: string, hint?: string, tick?: number, ticks?: number[]}} VertexFact
 * A fact has the `tick` at which it is settled, or the `ticks` of a move that is made many times.
 */

/**
 * @param {import("./runstate.js").RunState} run @param {number} v
 * @param {number} known The last tick that may be spoken of.
 * @returns {VertexFact[]}
 */
export function factsInRun(run, v, known) {
  const { vertices, classes } = run.timeline;
  const i = vertices.layer[v] - 1;
  /** @param {string} verb @param {string} hint @param {number[]} all */
  const moves = (verb, hint, all) => {
    const ticks = all.filter((tick) => tick <= known);
    const times = ticks.length === 1 ? "once" : `${ticks.length} times`;
    return ticks.length ? [{ text: `${verb} ${times}`, hint, ticks }] : [];
  };
  /** @type {VertexFact[]} */
  const facts = [
    { text: `First label ${vertices.label[v]}`, hint: "Go to the step where it is labelled", tick: vertices.labelled[v] },
    ...moves("Moved up a bucket", "move to a higher bucket", run.raised[v]),
    {
      text: `Class P_{${i + 1}}, with label ${classes.label[i]}`,
      hint: "Go to the step where it is placed in its class",
      tick: classes.formed[i],
    },
    ...moves("Moved to the front", "move to the front of its sub-class", run.pulled[v]),
    {
      text: `Place ${run.tau.indexOf(v) + 1} of ${run.tau.length} in τ`,
      hint: "Go to the step where it is placed in τ",
      tick: classes.refined[i],
    },
  ];
  const told = facts.filter(({ tick = 0 }) => tick <= known);
  return classes.refined[i] <= known ? told : [...told, { text: "Predict mode hides what is still to come." }];
}

/**
 * For a film that is not of a run. Its order is left out if the film asks questions.
 * @param {import("./runstate.js").RunManifest} manifest @param {number} v @returns {VertexFact[]}
 */
export function factsOutsideRun({ order, orderName, tracks, questions }, v) {
  const vertices = order === null || questions ? [] : tracks[order][0];
  const place = vertices.indexOf(v) + 1;
  return [
    ...(place ? [{ text: `Place ${place} of ${vertices.length} in ${orderName}.` }] : []),
    { text: "It is outlined wherever this step shows it." },
  ];
}
