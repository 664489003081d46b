import { isComposing } from '../binding/bindable.js';

/**
 * Acts on an Escape that nothing inside the listening element has a use for. The key is taken from the browser, which
 * would close a dialog whatever its view has to say about unsaved edits.
 */
export function onEscape(act: (event: Event) => unknown): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(event.currentTarget as EventTarget));
    if (inside.some((node) => node instanceof Element && node.matches('dialog, :popover-open'))) return;
    event.preventDefault();
    act(event);
  };
}
