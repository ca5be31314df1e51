// @ts-check
import js from "@eslint/js";
import globals from "globals";

// These files were released before the checks existed, and neither eslint nor tsc reports on them.
// Every other file is checked, so this list never grows.
const EXEMPT = [
  "benchmarks/stopwatch.js",
  "cclex/exports/static/standalone.js",
  "cclex/player/static/dom.js",
  "cclex/player/static/graph.js",
  "cclex/player/static/grid.js",
  "cclex/player/static/keys.js",
  "cclex/player/static/overlay.js",
  "cclex/player/static/panels.js",
  "cclex/player/static/player.js",
  "cclex/player/static/quiz.js",
  "cclex/player/static/reel.js",
  "cclex/player/static/scene.js",
  "cclex/player/static/sheet.js",
  "cclex/player/static/stage.js",
  "cclex/player/static/theme.js",
  "cclex/player/static/viewer.js",
  "cclex/player/static/vis.js",
  "cclex/ui/static/bus.js",
  "cclex/ui/static/courier.js",
  "cclex/ui/static/figure.js",
  "cclex/features/debugger/static/ledger.js",
  "cclex/ui/static/link.js",
  "cclex/ui/static/mount.js",
  "cclex/ui/static/wire.js",
];

/**
 * tsc passes over a file that does not ask to be checked, so every file has to ask.
 * @type {import("eslint").Rule.RuleModule}
 */
const typeChecked = {
  meta: {
    type: "problem",
    messages: {
      missing: "The first line must be `// @ts-check`, or tsc will not check this file.",
      disabled: "This comment stops tsc from checking the file.",
    },
  },
  create: (context) => ({
    Program() {
      const { sourceCode } = context;
      if (sourceCode.lines[0] !== "// @ts-check") {
        context.report({ loc: { line: 1, column: 0 }, messageId: "missing" });
      }
      for (const { value, loc } of sourceCode.getAllComments()) {
        if (loc && /^\W*@ts-nocheck/i.test(value)) context.report({ loc, messageId: "disabled" });
      }
    },
  }),
};

/** @type {import("eslint").Linter.Config[]} */
export default [
  { ignores: [...EXEMPT, ".venv/", "build/", "dist/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    plugins: { cclex: { rules: { "type-checked": typeChecked } } },
    rules: {
      "cclex/type-checked": "error",
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
