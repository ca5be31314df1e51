// The vis-network library from the pyvis package is put in place of the comment below. It is a UMD
// file, which fills `exports`. It is run on first use, as a large graph may never be shown whole.
let visExports = null;

export function vis() {
  if (!visExports) {
    visExports = {};
    (function (exports, module) {
      /* vis-network */
    })(visExports, {});
  }
  return visExports;
}
