// Runs in the page, before the contender.

const frameEnd = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** Counts the elements that match a selector, inside shadow roots too. */
window.count = function count(selector, root = document) {
  const inside = [...root.querySelectorAll('*')].map(({ shadowRoot }) =>
    shadowRoot ? count(selector, shadowRoot) : 0,
  );
  return inside.reduce((sum, each) => sum + each, root.querySelectorAll(selector).length);
};

/** For each condition, the milliseconds from the start of some work to the end of the first frame after which it holds. */
window.timed = async (work, first = () => true, ...later) => {
  const conditions = [first, ...later];
  const times = [];
  await frameEnd();
  const start = performance.now();
  work();
  for (let frames = 0; frames < 600; frames++) {
    await frameEnd();
    const elapsed = performance.now() - start;
    while (conditions[times.length]?.()) times.push(elapsed);
    if (times.length === conditions.length) return times;
  }
  throw new Error('It did not show within 600 frames.');
};
