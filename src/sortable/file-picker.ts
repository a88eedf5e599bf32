/** Opens the browser's file picker from a hidden input in `root`, and reports a choice of files. */
export function pickFiles(root: ShadowRoot, accept: string, onPick: (files: File[]) => void): void {
  root.querySelector('input')?.remove();
  const input = root.ownerDocument.createElement('input');
  Object.assign(input, { type: 'file', multiple: true, hidden: true, accept });
  // The click is not the user's, and the page has heard theirs already.
  input.addEventListener('click', (event) => event.stopPropagation());
  input.addEventListener('change', () => {
    const files = [...input.files!];
    input.remove();
    if (files.length) onPick(files);
  });
  // Safari may discard an input that is not on the page while its picker is open.
  root.append(input);
  input.click();
}
