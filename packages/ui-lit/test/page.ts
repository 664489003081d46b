import axe from 'axe-core';
import { nothing, type ReactiveElement, render, type TemplateResult } from 'lit';
import { expect, onTestFinished } from 'vitest';
import { page } from 'vitest/browser';

export interface PageOptions {
  scheme?: 'light' | 'dark';
  dir?: 'ltr' | 'rtl';
  width?: number;
  height?: number;
}

/** Shows a template on a page with no stylesheet until the test ends, and gives its first element once rendered. */
export async function mount<First extends Element = HTMLElement>(
  template: TemplateResult,
  options: PageOptions = {},
): Promise<First> {
  await setPage({ scheme: 'light', dir: 'ltr', width: 1024, height: 768, ...options });
  const main = document.body.appendChild(document.createElement('main'));
  main.style.padding = '8px';
  onTestFinished(() => {
    render(nothing, main);
    main.remove();
  });
  render(template, main);
  await rendered();
  return main.firstElementChild as First;
}

/** Changes the colour scheme, direction or size of the page. */
export async function setPage({ scheme, dir, width = innerWidth, height = innerHeight }: PageOptions): Promise<void> {
  const root = document.documentElement;
  if (scheme) Object.assign(root.style, { colorScheme: scheme, background: 'Canvas' });
  if (dir) root.dir = dir;
  if (width !== innerWidth || height !== innerHeight) await page.viewport(width, height);
}

/** The elements that match a selector, inside shadow roots too. */
export function queryAll<Match extends Element = HTMLElement>(selector: string, root: ParentNode = document): Match[] {
  const scopes = root instanceof Element && root.shadowRoot ? [root.shadowRoot, root] : [root];
  return scopes
    .flatMap((scope) => [...scope.children])
    .flatMap((child) => [...(child.matches(selector) ? [child as Match] : []), ...queryAll<Match>(selector, child)]);
}

/** The first element that matches a selector, inside shadow roots too. */
export function query<Match extends Element = HTMLElement>(selector: string, root: ParentNode = document): Match {
  const [match] = queryAll<Match>(selector, root);
  if (!match) throw new Error(`Nothing on the page matches "${selector}".`);
  return match;
}

/** Resolves when no element on the page has a render pending. */
export async function rendered(): Promise<void> {
  do await new Promise((resolve) => setTimeout(resolve));
  while (queryAll<ReactiveElement>('*').some((element) => element.isUpdatePending));
}

/** The element that has the focus, inside shadow roots too. */
export function focused(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Fails if axe finds anything on the page as it is now, in the light theme or in the dark one. */
export async function expectAccessible(within = 'main'): Promise<void> {
  await rendered();
  for (const scheme of ['dark', 'light'] as const) {
    await setPage({ scheme });
    const { violations } = await axe.run(within, {
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'],
      resultTypes: ['violations'],
    });
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
    expect(found, `accessibility in the ${scheme} theme`).toEqual([]);
  }
}
