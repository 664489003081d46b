/** Every element below a node, through open shadow roots too, in the order of the source. */
export function* descendantsOf(root: ParentNode): Generator<Element> {
  if (root instanceof Element && root.shadowRoot) yield* descendantsOf(root.shadowRoot);
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* descendantsOf(element.shadowRoot);
  }
}

/** A node and all that contain it, through shadow roots too, from the inside out. */
export function* ancestorsOf(start: Node): Generator<Node> {
  for (let node: Node | null = start; node; node = node instanceof ShadowRoot ? node.host : node.parentNode) yield node;
}

/** The element that has the focus, through open shadow roots too. */
export function focusedElement(): HTMLElement | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element instanceof HTMLElement && element !== document.body ? element : undefined;
}
