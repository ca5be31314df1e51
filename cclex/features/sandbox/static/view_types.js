// @ts-check
// The shapes of what preview.py and edit_desk.py send. Vertices are numbers here, and names in an edit.

/**
 * @typedef {object} SpotPicture
 * @property {"graph" | "permutation" | "poset"} kind
 * @property {number[][]} spots vertex, x, y
 * @property {number[][]} lines pairs of spots
 * @property {number[][]} [dashed] the edges that a repair added
 * @property {[string, number, number][]} [ghosts] the vertices that a repair left out
 * @property {number[][]} [ghostLines]
 *
 * @typedef {{low: number, high: number, step: number, ticks: string[][]}} Axis
 * @typedef {{kind: "intervals", order: number[], bars: string[][], axis: Axis}} BarPicture
 *
 * @typedef {object} Run
 * @property {number[]} labels
 * @property {number[][]} classes
 * @property {number[]} class_labels
 * @property {{pivot: number, tick: number, parts: number[][][]}[]} splits
 * @property {number} split_count
 * @property {number[]} tau
 *
 * @typedef {object} View
 * @property {string[]} names
 * @property {string[]} tags short names
 * @property {string} size
 * @property {boolean} isLive whether a drag shows its result before it ends
 * @property {SpotPicture} graph
 * @property {SpotPicture | BarPicture | null} data
 * @property {{kind: string, title: string, text: string}} verdict
 * @property {string[]} notes
 * @property {{sentence: string, added_edges: number[][], moved_in_sigma: number[], moved_in_tau: number[], tau_before: number[]}} change
 * @property {number[]} sigma
 * @property {string} sigmaText
 * @property {number[] | null} umbrella
 * @property {number[]} witness
 * @property {Run | null} run
 *
 * @typedef {object} State
 * @property {number} revision
 * @property {number} camera changes when another graph is opened
 * @property {string} mark
 * @property {Record<string, string>} query
 * @property {boolean} canUndo
 * @property {boolean} canRedo
 * @property {View | null} view null if the graph is too large to draw
 *
 * @typedef {{edit: string} & Record<string, unknown>} Edit
 * @typedef {{state?: State, view?: View, error?: string, partners?: Record<string, string>}} Reply
 */
export {};
