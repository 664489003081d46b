/** What the values of a kind are, as far as their order goes. It decides which operators a search offers. */
export type Ordering = 'number' | 'day' | 'instant' | 'time' | 'text';

/** Stands for one item, in a form that `<` and `===` compare as its kind means it. It is NaN for an item that is faulty. */
export type SortKey = number | bigint | string;
