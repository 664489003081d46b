import { css } from 'lit';
import { passwordStyles } from '../fields/controls/password-input.js';
import { fieldStyles } from '../fields/mt-field.styles.js';
import { buttonStyles } from '../theme/button.styles.js';
import { inputStyles } from '../theme/input.styles.js';
import { surfaceStyles } from '../theme/surface.styles.js';
import { themeStyles } from '../theme/theme.styles.js';

const loginStyles = css`
  :host {
    max-inline-size: 24em;
  }

  form {
    display: grid;
    gap: var(--_gap);
    margin: 0;
  }

  form > .button {
    margin-block-start: calc(var(--_gap) * 0.25);
  }
`;

let sheet: CSSStyleSheet | undefined;

/** Gives the tree around a login form the shared styles, narrowed to that form, as it has no shadow root of its own. */
export function adoptLoginStyles(root: Document | ShadowRoot): void {
  if (!sheet) {
    const rules = [themeStyles, buttonStyles, inputStyles, surfaceStyles, fieldStyles, passwordStyles, loginStyles];
    sheet = new CSSStyleSheet();
    // The rules are nested, since WebKit applies none in an @scope to an input. Keyframes cannot be nested.
    const text = rules.join('').replace(/:host(?:\((.+?)\))?/g, '&$1');
    const keyframes = text.match(/@keyframes[^{]+\{(?:[^{}]+\{[^}]*\})*\s*\}/g) ?? [];
    sheet.replaceSync(`:where(mt-login) { ${text} } ${keyframes.join('')}`);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
