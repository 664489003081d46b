import type { DataList, Definitions } from '@mortise/data-objects';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';

/** What every Lit element has, and no page sets. */
type Machinery = 'renderRoot' | 'renderOptions' | 'isUpdatePending' | 'hasUpdated' | 'updateComplete';

type OwnProps<Element> = {
  [Name in Exclude<keyof Element, keyof HTMLElement | Machinery>]?: WithAnyCriteria<Element[Name]>;
};

/** The compiler does not take a list with typed criteria for a plain `DataList`, though it is one. */
type WithAnyCriteria<Value> = Value extends DataList ? DataList<Definitions, unknown> : Value;

/** React listens for the event `mt-navigate` when it is given the prop `onmt-navigate`. */
type Listeners = { [Name in `onmt-${string}`]?: (event: CustomEvent) => void };

/**
 * The JSX types of the `mt-` elements that your program imports. They need React 19, which sets an element's properties
 * from its props.
 */
export type MortiseElements = {
  [Tag in Extract<keyof HTMLElementTagNameMap, `mt-${string}`>]: OwnProps<HTMLElementTagNameMap[Tag]> &
    Listeners &
    DetailedHTMLProps<HTMLAttributes<HTMLElementTagNameMap[Tag]>, HTMLElementTagNameMap[Tag]>;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends MortiseElements {}
  }
}
