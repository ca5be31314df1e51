// Elements and marked-up text. Names only ever enter the page as text nodes.

const SVG = "http://www.w3.org/2000/svg";
const TOKEN = /⟦(\d+)([+=]?)⟧|_\{([^}]*)\}/g;

// This and `setText` leave alone what is there already, which would otherwise be laid out again.
export function assign(node, attributes) {
  for (const name in attributes) {
    if (node.getAttribute(name) !== `${attributes[name]}`) node.setAttribute(name, attributes[name]);
  }
  return node;
}

export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

export function element(tag, attributes = {}, ...children) {
  const node = assign(document.createElement(tag), attributes);
  node.append(...children);
  return node;
}

export function svgElement(tag, attributes = {}, ...children) {
  const node = assign(document.createElementNS(SVG, tag), attributes);
  node.append(...children);
  return node;
}

export function button(content, onClick, attributes = {}) {
  const node = element("button", { type: "button", ...attributes }, content);
  node.addEventListener("click", onClick);
  return node;
}

// Marks the chosen one of a row of buttons.
export function press(group, chosen) {
  [...group.children].forEach((node, i) => assign(node, { "aria-pressed": i === chosen }));
}

// `paint` makes the node for a piece of text, a subscript or a vertex.
export function spans(text, paint) {
  const nodes = [];
  let done = 0;
  for (const match of text.matchAll(TOKEN)) {
    if (match.index > done) nodes.push(paint.text(text.slice(done, match.index)));
    nodes.push(match[1] ? paint.vertex(Number(match[1]), match[2]) : paint.sub(match[3]));
    done = match.index + match[0].length;
  }
  if (done < text.length) nodes.push(paint.text(text.slice(done)));
  return nodes;
}

// With `roleOf`, vertices are chips in their roles' colours.
export function richText(text, cast, roleOf = null) {
  return spans(text, {
    text: (piece) => piece,
    sub: (piece) => element("sub", {}, piece),
    vertex: (v, named) => {
      const name = cast.names[v];
      const node = element("bdi", { "data-v": v, title: name }, named ? element("span", { class: "name", dir: "auto" }, name) : cast.tags[v]);
      if (named === "+") node.append(" ", element("span", { class: "short", dir: "auto" }, `(${cast.tags[v]})`));
      return roleOf ? assign(node, { class: "chip", "data-role": roleOf(v) }) : node;
    },
  });
}

export function plainText(text, cast) {
  return spans(text, { text: String, sub: String, vertex: (v) => cast.names[v] }).join("");
}

// Scrolls `node` to the middle of `box` if it is out of sight, and never moves the page.
export function reveal(box, node) {
  const outer = box.getBoundingClientRect();
  const inner = node.getBoundingClientRect();
  if (inner.top < outer.top + 24 || inner.bottom > outer.bottom) {
    box.scrollTop += inner.top - outer.top - Math.max(24, (outer.height - inner.height) / 2);
  }
}
