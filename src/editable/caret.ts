/**
 * The offset in a text node that is nearest to a point. WebKit's `caretRangeFromPoint` does not
 * look inside shadow roots, so this goes by the box of each character.
 */
export function caretOffset(text: Text, x: number, y: number): number {
  const range = new Range();
  const boxOf = (start: number, end: number): DOMRect | undefined => {
    range.setStart(text, start);
    range.setEnd(text, end);
    // The first character of a wrapped line may also have an empty box on the line before.
    return [...range.getClientRects()].at(-1);
  };
  let nearest = Infinity;
  let offset = text.length;
  for (const { segment, index } of new Intl.Segmenter().segment(text.data)) {
    const end = index + segment.length;
    const box = boxOf(index, end);
    if (!box) continue;
    // The line counts for more than the place in it.
    const distance =
      Math.max(0, box.top - y, y - box.bottom) * 1e4 + Math.max(0, box.left - x, x - box.right);
    if (distance >= nearest) continue;
    nearest = distance;
    const middle = box.left + box.width / 2;
    const rightToLeft = (boxOf(index, index)?.left ?? 0) > middle;
    offset = segment === '\n' || x < middle !== rightToLeft ? index : end;
  }
  return offset;
}
