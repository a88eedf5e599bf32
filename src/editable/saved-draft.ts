// For the Back button, an editable saves its value as plain text, or with a draft as JSON.

export interface Entered {
  value?: string;
  draft?: string;
}

const PREFIX = '{"cardstockEditable":1';

/** For a copy of the page that keeps no draft, and so must not show the editor open. */
export const CLOSED = `${PREFIX}}`;

export function toState({ value, draft }: Entered): string | undefined {
  const isPlain = draft === undefined && !value?.startsWith(PREFIX);
  return isPlain ? value : JSON.stringify({ cardstockEditable: 1, value, draft });
}

export function fromState(state: string): Entered {
  try {
    return state.startsWith(PREFIX) ? JSON.parse(state) : { value: state };
  } catch {
    return { value: state };
  }
}
