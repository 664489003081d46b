import { Observable, Subscription } from 'rxjs';

/**
 * Follows the stream for the latest value of a source, as rxjs's `switchMap` does. That one also takes promises, iterables
 * and readable streams, and the code for those would add 2 kB to every form with a choice.
 */
export function switchToLatest<From, To>(
  source$: Observable<From>,
  streamOf: (value: From) => Observable<To>,
): Observable<To> {
  return new Observable((subscriber) => {
    let current = Subscription.EMPTY;
    let isSourceDone = false;
    const error = (cause: unknown): void => subscriber.error(cause);
    const completeIfDone = (): void => {
      if (isSourceDone && current.closed) subscriber.complete();
    };
    const follow = (value: From): void => {
      current.unsubscribe();
      // It exists before the stream starts, since the stream's first value may already set off the next switch.
      const own = new Subscription();
      current = own;
      subscriber.add(own);
      const next = (each: To): void => void (own.closed || subscriber.next(each));
      const complete = (): void => {
        own.unsubscribe();
        completeIfDone();
      };
      own.add(new Observable<To>((inner) => streamOf(value).subscribe(inner)).subscribe({ next, error, complete }));
    };
    const complete = (): void => {
      isSourceDone = true;
      completeIfDone();
    };
    return source$.subscribe({ next: follow, error, complete });
  });
}
