import { Member } from '@mortise/data-objects';
import { ancestorsOf, descendantsOf } from '../binding/composed-tree.js';
import { boundProperty } from '../binding/control-binding.js';

/** A field, a grid, or any element that was given a property or a list in the same way. */
interface Presenter extends HTMLElement {
  readonly property?: Member;
  readonly list?: Member;
  focusPath?(path: string): void;
}

function isWithin(member: Member | undefined, container: Member): boolean {
  return member instanceof Member && (member === container || isWithin(member.parent, container));
}

/** Tells whether an element shows a member, a part of it, or the list that it is in. */
function presents(element: Presenter, member: Member): boolean {
  if (element.hasAttribute('data-concealed')) return false;
  if (element.list && element.focusPath) return isWithin(member, element.list) || isWithin(element.list, member);
  return isWithin(boundProperty(element) ?? element.property, member);
}

/** Moves the focus to what shows a member, the nearest to `origin` if there are several, and opens what hides it. */
export function focusMember(origin: Element, member: Member): void {
  for (const scope of ancestorsOf(origin)) {
    for (const element of descendantsOf(scope as ParentNode) as Iterable<Presenter>) {
      if (!presents(element, member)) continue;
      for (const node of ancestorsOf(element)) if (node instanceof HTMLDetailsElement) node.open = true;
      element.dispatchEvent(new Event('mt-reveal', { bubbles: true, composed: true }));
      element.scrollIntoView({ block: 'center' });
      const { list } = element;
      if (list && isWithin(member.parent, list))
        element.focusPath?.(member.path.slice(list.path.length).replace(/^\./, ''));
      else element.focus();
      return;
    }
  }
}
