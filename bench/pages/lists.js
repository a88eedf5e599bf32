// The markup that every drag library is given.

export const cardFor = (key, gripTag) =>
  `<cs-card id="${key}"><${gripTag} class="grip"></${gripTag}><cs-editable label="Title" value="Card ${key}"></cs-editable><cs-checkbox>Done</cs-checkbox></cs-card>`;

/** Lists of plain 40 px rows, or of real cards with a handle, an editable and a checkbox. */
export function buildLists({ tag, gripTag, lists, rows, hasCards, indicator }) {
  const rowFor = (key) =>
    hasCards ? cardFor(key, gripTag) : `<div class="row" id="${key}">Row ${key}</div>`;
  const listFor = (list) => {
    const items = Array.from({ length: rows }, (_, row) => rowFor(`k${list}-${row}`));
    const look = indicator ? `indicator="${indicator}"` : '';
    return `<${tag} class="list" type="task" ${look} defer-hydration>${items.join('')}</${tag}>`;
  };
  document.body.innerHTML = `<main>${Array.from({ length: lists }, (_, list) => listFor(list)).join('')}</main>`;
}

export const allLists = () => [...document.querySelectorAll('.list')];

/** Exposes the workload to the runner. `setUp` initialises the library, and is timed. */
export function offer(setUp, { tag = 'div', gripTag = 'span', isNative = false } = {}) {
  window.bench = {
    isNative,
    setUp: () => void setUp(),
    build: (size) => buildLists({ ...size, tag, gripTag }),
  };
}
