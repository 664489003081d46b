/** Gives the nodes that one leads to directly. */
export type Edges<Node> = (node: Node) => Iterable<Node>;

/**
 * Groups nodes that lead to each other, and puts each group after all those that it leads to. This is Tarjan's
 * algorithm, with a stack of its own, since a model's chain of references can be deeper than the call stack.
 */
export function stronglyConnected<Node>(nodes: Iterable<Node>, edgesOf: Edges<Node>): Node[][] {
  const groups: Node[][] = [];
  /** For each node that was entered, its place among the open ones; infinite once it is in a group. */
  const places = new Map<Node, number>();
  const open: Node[] = [];
  const path: { place: number; lowest: number; edges: Iterator<Node> }[] = [];

  function enter(node: Node): void {
    const place = open.push(node) - 1;
    places.set(node, place);
    path.push({ place, lowest: place, edges: edgesOf(node)[Symbol.iterator]() });
  }

  for (const start of nodes) {
    if (!places.has(start)) enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.edges.next();
      if (!next.done) {
        const place = places.get(next.value);
        if (place === undefined) enter(next.value);
        else step.lowest = Math.min(step.lowest, place);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, step.lowest);
      if (step.lowest < step.place) continue;
      const group = open.splice(step.place);
      for (const node of group) places.set(node, Number.POSITIVE_INFINITY);
      groups.push(group);
    }
  }
  return groups;
}

/** For each node that lies on a cycle, the nodes that it shares cycles with, itself included. */
export function cyclesOf<Node>(nodes: Iterable<Node>, edgesOf: Edges<Node>): Map<Node, ReadonlySet<Node>> {
  const cycles = new Map<Node, ReadonlySet<Node>>();
  for (const group of stronglyConnected(nodes, edgesOf)) {
    const members = new Set(group);
    for (const node of group) if (group.length > 1 || [...edgesOf(node)].includes(node)) cycles.set(node, members);
  }
  return cycles;
}

/** The nodes that some lead to, themselves included. */
export function reachedFrom<Node>(starts: Iterable<Node>, edgesOf: Edges<Node>): Set<Node> {
  const reached = new Set(starts);
  for (const node of reached) for (const next of edgesOf(node)) reached.add(next);
  return reached;
}

/** The nodes that pass a test, or lead to one that does. */
export function leadingTo<Node>(nodes: Iterable<Node>, edgesOf: Edges<Node>, test: (node: Node) => boolean): Set<Node> {
  const found = new Set<Node>();
  for (const group of stronglyConnected(nodes, edgesOf)) {
    if (!group.some((node) => test(node) || [...edgesOf(node)].some((next) => found.has(next)))) continue;
    for (const node of group) found.add(node);
  }
  return found;
}
