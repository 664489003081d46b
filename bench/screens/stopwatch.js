// Runs in the page, before the contender.

const frameEnd = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** Counts the elements that match a selector, inside shadow roots too. */
window.count = function count(selector, root = document) {
  const inside = [...root.querySelectorAll('*')].map(({ shadowRoot }) => (shadowRoot ? count(selector, shadowRoot) : 0));
  return inside.reduce((sum, each) => sum + each, root.querySelectorAll(selector).length);
};

/** Milliseconds from the start of some work to the end of the first frame after which `isDone` holds. */
window.timed = async (work, isDone = () => true) => {
  await frameEnd();
  const start = performance.now();
  work();
  for (let frames = 0; frames < 600; frames++) {
    await frameEnd();
    const elapsed = performance.now() - start;
    if (isDone()) return elapsed;
  }
  throw new Error('It did not show within 600 frames.');
};
