import type { Model } from '../../model/model.js';

/** Declares an `Idempotency-Key` on every write. A search only reads, whatever its method. */
export function declareIdempotencyKeys({ services }: Model): void {
  for (const operation of services.flatMap(({ operations }) => operations)) {
    const isWrite = ['POST', 'PUT', 'PATCH', 'DELETE'].includes(operation.method) && !operation.search;
    if (isWrite) operation.idempotencyKey = true;
  }
}
