import { type Property, watch } from '@mortise/data-objects';
import { useSyncExternalStore } from 'react';

/** Renders again when the result changes. Return a primitive, or a value that keeps its identity. */
function useTracked<Value>(read: () => Value): Value {
  return useSyncExternalStore((onChange) => {
    const subscription = watch(read).subscribe(onChange);
    return () => subscription.unsubscribe();
  }, read);
}

export function TextField({ property }: { property: Property }) {
  const text = useTracked(() => property.editText);
  const error = useTracked(() => property.messages[0]?.text);
  return (
    <label>
      {property.label}
      <input value={text} onChange={(event) => property.edit(event.target.value)} onBlur={() => property.leave()} />
      {error && <span role="alert">{error}</span>}
    </label>
  );
}
