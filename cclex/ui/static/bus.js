// The components of a page are separate scripts. They meet here, and it outlives a change of page.
// Events: "player" when one is mounted, "reconnected", and the player's own "cursor" and "vertex".
export const bus = (window.cclexBus ??= Object.assign(new EventTarget(), {
  player: null,
  film: null,
  cursors: new Map(),
}));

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
