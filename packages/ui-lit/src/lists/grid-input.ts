import { controls, type Extent, HEADER, isOnControl, moveBy, type Position, positionOf } from './grid-navigation.js';
import type { GridView } from './grid-rows.js';
import { isTyping } from './typed-ahead.js';

/** The path of the list's column at a position, if it has one. */
function pathAt({ columns, checkboxes }: GridView, { column }: Position): string | undefined {
  return columns[column - Number(checkboxes)]?.source?.path;
}

function open(view: GridView, position: Position): void {
  const row = view.list.pageRows[position.row];
  if (row && view.commands.activate(row) && view.editable) view.commands.edit(row, pathAt(view, position));
}

export function onClick(view: GridView, event: MouseEvent): void {
  const position = positionOf(event);
  if (!position || isOnControl(event)) return;
  const target = event.target as Element;
  const column = view.columns[position.column - Number(view.checkboxes)];
  if (column && target.matches('.resizer') && event.type === 'dblclick') view.layout.fitToText(column);
  // The whole of a checkbox's cell is its target.
  if (target.matches('.control')) {
    if (event.type === 'click') press(target.querySelector('input'), event);
    return;
  }
  const row = view.list.pageRows[position.row];
  if (event.type === 'dblclick') open(view, position);
  else if (row) view.commands.select(row, event);
}

/** Acts on a key that was pressed on a cell, and tells whether it meant anything there. */
export function onKey(view: GridView, event: KeyboardEvent, extent: Extent, focus: (to: Position) => void): boolean {
  const position = positionOf(event);
  const cell = event.target as Element;
  const { list, commands } = view;
  const { key, shiftKey } = event;
  if (!position || event.defaultPrevented) return false;
  // A click leaves the focus on a button or checkbox. It keeps its own keys, and a template's input keeps all.
  if (isOnControl(event) && (key === 'Enter' || key === ' ' || !cell.matches('a, button, [type=checkbox]')))
    return false;

  if (position.row === HEADER && arrangeBy(view, event, position, focus)) return true;
  const row = list.pageRows[position.row];
  const target = moveBy(event, position, extent);
  const control = cell.querySelector(controls);
  const isMultiple = list.selection.mode === 'multiple';
  if (target) {
    const targetRow = list.pageRows[target.row];
    if (shiftKey && isMultiple && row && targetRow && row !== targetRow) commands.extend(row, targetRow);
    focus(target);
  } else if (control && (key === 'Enter' || (key === ' ' && (position.row === HEADER || cell.matches('.control'))))) {
    press(control, event);
  } else if (key === 'Enter') open(view, position);
  else if (key === ' ' && row) commands.select(row, { ctrlKey: true, shiftKey });
  else if (key.toLowerCase() === 'a' && (event.ctrlKey || event.metaKey) && isMultiple) commands.selectAll(true);
  else if (key === 'F2' && view.editable && row) commands.edit(row, pathAt(view, position));
  else if (key === 'Delete' && view.editable && row) commands.remove(row);
  else if (key === 'Insert' && view.editable) commands.edit(undefined);
  else {
    // The field has the focus before the browser inserts the letter, so the letter goes there.
    const { source } = view.columns[position.column - Number(view.checkboxes)] ?? {};
    if (view.editable && row && source && isTyping(event) && list.cell(row, source).editable)
      commands.edit(row, source.path);
    return false;
  }
  return true;
}

/** On a heading, Alt with an arrow resizes the column, Shift with an arrow moves it, and Delete hides it. */
function arrangeBy(view: GridView, event: KeyboardEvent, position: Position, focus: (to: Position) => void): boolean {
  const { layout, columns } = view;
  const index = position.column - Number(view.checkboxes);
  const column = columns[index];
  const step = ({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? 0) * (view.rightToLeft ? -1 : 1);
  const neighbour = columns[index + step];
  if (!column) return false;
  if (step && event.altKey) layout.widen(columns, column, step);
  else if (step && event.shiftKey) {
    if (neighbour) layout.move(column, neighbour);
    if (neighbour) focus({ row: HEADER, column: position.column + step });
  } else if (event.key === 'Delete' && view.adjustable) layout.show(column, false, event.target);
  else return false;
  return true;
}

/** Clicks a control with the keys that are held. */
function press(control: Element | null, { ctrlKey, metaKey, shiftKey }: KeyboardEvent | MouseEvent): void {
  const native = control?.shadowRoot?.querySelector(controls) ?? control;
  native?.dispatchEvent(
    new MouseEvent('click', { ctrlKey, metaKey, shiftKey, bubbles: true, cancelable: true, composed: true }),
  );
}
