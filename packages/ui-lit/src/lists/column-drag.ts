import type { FittedColumn } from './column-fit.js';
import { HEADER, positionOf } from './grid-navigation.js';
import type { GridView } from './grid-rows.js';

/** A press that moves fewer pixels than this is a click. */
const SLACK = 4;

interface Drag {
  /** The pointer is at `x`, which is `distance` pixels from where it started. */
  move(x: number, distance: number): void;
  end(isKept: boolean): void;
}

/**
 * Starts to resize a column if the pointer is on the edge of its heading, and else to move it. A finger on a heading
 * scrolls, so it moves columns in the menu.
 *
 * @param em One em, in pixels.
 */
export function onHeadingPress(view: GridView, event: PointerEvent, em: number): void {
  const position = positionOf(event);
  const column = position?.row === HEADER ? view.columns[position.column - Number(view.checkboxes)] : undefined;
  if (!column || event.button !== 0) return;
  const target = event.target as Element;
  if (target.matches('.resizer')) follow(event, resizing(view, column, em));
  else if (event.pointerType !== 'touch') follow(event, moving(view, column, target.closest('tr') as Element));
}

function resizing({ layout, columns, rightToLeft }: GridView, column: FittedColumn, em: number): Drag {
  return {
    move: (_, distance) => layout.drag(columns, column, column.width + (rightToLeft ? -distance : distance) / em),
    end: (isKept) => layout.drop(isKept ? column : undefined),
  };
}

function moving({ layout, columns }: GridView, column: FittedColumn, row: Element): Drag {
  const headings = [...row.querySelectorAll<HTMLElement>('[part=column-header]')];
  const from = columns.indexOf(column);
  let to = from;
  return {
    move(x) {
      const distances = headings.map((heading) => {
        const { left, right } = heading.getBoundingClientRect();
        return Math.max(left - x, x - right, 0);
      });
      to = distances.indexOf(Math.min(...distances));
      for (const [index, heading] of headings.entries()) {
        heading.dataset.drag = index === from ? 'source' : index !== to ? '' : to < from ? 'before' : 'after';
      }
    },
    end(isKept) {
      for (const heading of headings) delete heading.dataset.drag;
      if (isKept && to !== from) layout.move(column, columns[to] as FittedColumn);
    },
  };
}

/** Follows the pointer until it is released. Escape calls the drag off. */
function follow({ clientX: start }: PointerEvent, drag: Drag): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let phase: 'pressed' | 'dragging' | 'ended' = 'pressed';
  const end = (isKept: boolean): void => {
    if (phase === 'dragging') drag.end(isKept);
    if (phase === 'dragging') phase = 'ended';
  };
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  const onMove = ({ clientX }: PointerEvent): void => {
    if (phase === 'pressed' && Math.abs(clientX - start) >= SLACK) phase = 'dragging';
    if (phase === 'dragging') drag.move(clientX, clientX - start);
  };
  const onRelease = ({ type }: PointerEvent): void => {
    end(type === 'pointerup');
    // The click that follows a drag must not sort.
    if (phase === 'ended') window.addEventListener('click', swallow, options);
    phase = 'ended';
    setTimeout(() => listening.abort());
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || phase !== 'dragging') return;
    swallow(event);
    end(false);
  };
  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', onRelease, { ...options, once: true });
  window.addEventListener('pointercancel', onRelease, options);
  window.addEventListener('keydown', onKey, options);
}
