/** What can be asked of a page, through all of its shadow roots. */
export type Probe = ReturnType<typeof probe>;

/** Runs inside the page. It is sent there as text, so it can use nothing from outside itself. */
export function probe() {
  const controls = 'a, button, input, select, textarea, summary, option, th, td, [role=option], [role=tab]';
  const tidy = (text: string | null | undefined): string => (text ?? '').replace(/\s+/g, ' ').trim();

  function all(root: ParentNode = document): Element[] {
    const inner = root instanceof Element && root.shadowRoot ? all(root.shadowRoot) : [];
    return [...inner, ...[...root.children].flatMap((child) => [child, ...all(child)])];
  }

  function isShown(element: Element): boolean {
    const box = element.matches('select[multiple] option') ? element.parentElement : element;
    return box?.checkVisibility({ visibilityProperty: true }) ?? false;
  }

  function shown(selector: string, within?: string): Element[] {
    const scope = within ? shown(within).flatMap((root) => all(root)) : all();
    return scope.filter((element) => element.matches(selector) && isShown(element));
  }

  function nameOf(element: Element): string {
    const root = element.getRootNode() as Document;
    const ids = element.getAttribute('aria-labelledby')?.split(' ');
    const labels = ids?.map((id) => root.getElementById(id)) ?? [...((element as HTMLInputElement).labels ?? [])];
    return tidy(element.ariaLabel || labels.map((label) => label?.textContent).join(' ') || element.textContent);
  }

  /** Of a cell and the link in it, the link is meant. A button with a second line is known by its first. */
  function find(name: string, within?: string): Element {
    const named = shown(controls, within).filter((element) => [nameOf(element), firstLineOf(element)].includes(name));
    const [first] = [...named.filter((element) => !element.matches('th, td')), ...named];
    if (!first) throw new Error(`Nothing is named "${name}". There are: ${shown(controls, within).map(nameOf)}`);
    return first;
  }

  function firstLineOf(element: Element): string | undefined {
    return element.matches('button') ? tidy(element.firstElementChild?.textContent) : undefined;
  }

  function focused(): Element | null {
    let element = document.activeElement;
    while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
    return element;
  }

  /** Each root is asked, since in Firefox a shadow root looks through whatever is not its own. */
  function isOnTop(element: Element, x: number, y: number): boolean {
    const root = element.getRootNode() as Document | ShadowRoot;
    return element.contains(root.elementFromPoint(x, y)) && (!('host' in root) || isOnTop(root.host, x, y));
  }

  function boxOf(element: Element): Record<'left' | 'right' | 'top' | 'bottom' | 'width' | 'height', number> {
    return element.getBoundingClientRect().toJSON();
  }

  return {
    /** The point at which a control can be clicked, once it has come to rest and nothing covers it. */
    async point(name: string, within?: string): Promise<{ x: number; y: number }> {
      const element = find(name, within);
      const before = JSON.stringify(boxOf(element));
      element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      // A click goes by what is painted, which follows a scroll by a frame or two.
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      const box = boxOf(element);
      // Near its start, which in a date is the first part.
      const [x, y] = [Math.round(box.left + Math.min(16, box.width / 2)), Math.round(box.top + box.height / 2)];
      if (!isOnTop(element, x, y)) {
        element.scrollIntoView({ block: 'center' });
        throw new Error(`"${name}" is covered.`);
      }
      if (before !== JSON.stringify(box)) throw new Error(`"${name}" is moving.`);
      if (element.matches(':disabled, [aria-busy=true]')) throw new Error(`"${name}" is disabled or busy.`);
      return { x, y };
    },
    moveFocus: (name: string, within?: string): void => (find(name, within) as HTMLElement).focus(),
    /** What a control shows: the text of an input, or of a select's option. */
    value(name: string, within?: string): string {
      const control = find(name, within) as HTMLInputElement | HTMLSelectElement;
      return 'selectedOptions' in control ? tidy(control.selectedOptions[0]?.text) : control.value;
    },
    /** The name of what has the focus. */
    focus: (): string => nameOf(focused() ?? document.body),
    /** The text of each visible element that matches a selector. */
    texts: (selector: string, within?: string): string[] =>
      shown(selector, within).map((element) => tidy(element.textContent)),
    /** All the visible text. */
    text: (): string =>
      tidy(
        shown('*')
          .flatMap((element) => [...element.childNodes].filter((node) => node instanceof Text))
          .map((node) => node.data)
          .join(' '),
      ),
    /** The place of each visible element that matches a selector. */
    boxes: (selector: string, within?: string) => shown(selector, within).map(boxOf),
  };
}
