// The components of a page are separate scripts. They meet here, and it outlives a change of page.
// Events: "player" when one is mounted, and the player's own "cursor" and "vertex".
export const bus = (window.cclexBus ??= Object.assign(new EventTarget(), {
  player: null,
  film: null,
  cursors: new Map(),
}));

// The page's courier knows the step as well, unless it is left over from another page or graph.
export function presentQuery() {
  const { courier, page, query } = bus;
  const isCurrent = courier && courier.data.page === page && courier.data.url.g === query.g;
  return isCurrent ? { ...courier.query, tab: query.tab } : query;
}

export function writeAddress() {
  const embedding = [...new URLSearchParams(location.search)].filter(([name]) => /^embed(_options)?$/.test(name));
  const query = `${new URLSearchParams([...embedding, ...Object.entries(presentQuery())])}`;
  // After Back, the address is already that of a page which has not run yet.
  const isThere = location.pathname.replace(/\/$/, "") === bus.path;
  if (isThere) history.replaceState(history.state, "", location.pathname + (query && `?${query}`));
}

// A component's function runs again on each change of data or theme. This keeps one instance for
// its element, and ends that when the element has left the page.
export function lasting(parentElement, make) {
  const instance = (parentElement.instance ??= make());
  const cleanUp = () =>
    setTimeout(() => {
      if (parentElement.isConnected || parentElement.instance !== instance) return;
      parentElement.instance = null;
      instance.destroy();
    });
  return [instance, cleanUp];
}
