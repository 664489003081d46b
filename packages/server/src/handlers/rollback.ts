// Some failures can only be put into words once their transaction has ended. A deferred constraint fails at the commit,
// when the code that wrote the row has long returned, and a failed transaction takes no query that would find out more.

/** Gives a better error for the one that ended a transaction, or the same one. If none does, each is asked again. */
type Explanation = (error: unknown, isLastResort: boolean) => Promise<unknown> | unknown;

const explanations = new WeakMap<object, Explanation[]>();

/** Asks to be shown the error that ends a transaction, if one does. */
export function explainOnRollback(transaction: object, explain: Explanation): void {
  const known = explanations.get(transaction);
  if (known) known.push(explain);
  else explanations.set(transaction, [explain]);
}

/** Runs some work in a transaction. If that fails, it throws the error as those who asked have explained it. */
export async function withExplanations<Transaction, Result>(
  transact: (work: (transaction: Transaction) => Promise<Result>) => Promise<Result>,
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  let latest: unknown;
  try {
    return await transact((transaction) => {
      latest = transaction;
      return work(transaction);
    });
  } catch (thrown) {
    const asked = explanations.get(latest as object) ?? [];
    explanations.delete(latest as object);
    for (const isLastResort of [false, true]) {
      for (const explain of asked) {
        const explained = await explain(thrown, isLastResort);
        if (explained !== thrown) throw explained;
      }
    }
    throw thrown;
  }
}
