// Files and text from outside the page, which only the browser's own drag and drop can carry.

/** What a drag, a paste or the file picker brings. */
export interface Delivery {
  dragType: 'files' | 'text';
  files: File[];
  data?: string;
}

/** Which of the accepted types a transfer has. During a drag, its contents cannot be read yet. */
export function deliveryOf(
  transfer: DataTransfer | null,
  accepted: string[],
): Delivery | undefined {
  if (transfer?.types.includes('Files') && accepted.includes('files')) {
    return { dragType: 'files', files: [...transfer.files] };
  }
  if (transfer?.types.includes('text/plain') && accepted.includes('text')) {
    return { dragType: 'text', files: [], data: transfer.getData('text/plain') };
  }
  return undefined;
}
