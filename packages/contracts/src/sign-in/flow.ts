import type { Transport } from '../transport/exchange.js';
import type { Session } from './session.js';

/** A way to sign in, such as `tokenPairFlow()`, to give to `createClient`. */
export interface SignInFlow {
  /** Starts a session for one client, and wraps its transport so that calls are made as the user. */
  start(transport: Transport): { readonly session: Session; readonly transport: Transport };
}
