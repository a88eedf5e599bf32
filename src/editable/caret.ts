/**
 * The offset in a text node that is nearest to a point. It can go when `caretPositionFromPoint`
 * looks inside shadow roots in our oldest browsers, as it does from Chrome 128, Firefox 150 and Safari 26.2.
 */
export function caretOffset(text: Text, x: number, y: number): number {
  const range = new Range();
  const boxOf = (start: number, end: number): DOMRect | undefined => {
    range.setStart(text, start);
    range.setEnd(text, end);
    // The first character of a wrapped line may also have an empty box on the line before.
    return [...range.getClientRects()].at(-1);
  };
  const { length, data } = text;
  // A trailing break has a line of its own, but no character on it.
  if (data.endsWith('\n') && y > (boxOf(length - 1, length)?.bottom ?? y)) return length;

  // Lines go down the page in the order of their text, so a binary search finds the right ones.
  const segmenter = new Intl.Segmenter();
  const segments = segmenter.segment(data);
  const firstWhere = (isPast: (box: DOMRect) => boolean): number => {
    let [low, high] = [0, length];
    while (low < high) {
      const { segment, index } = segments.containing(Math.floor((low + high) / 2))!;
      const box = boxOf(index, index + segment.length);
      if (box && isPast(box)) high = index;
      else low = index + segment.length;
    }
    return low;
  };
  // The point may lie between two lines, so the nearest line above and below it both count.
  const middleOf = (box: DOMRect): number => box.top + box.height / 2;
  const below = firstWhere((box) => middleOf(box) > y);
  const boxAbove = below > 0 ? boxOf(below - 1, below) : undefined;
  const boxBelow = below < length ? boxOf(below, below + 1) : undefined;
  const from = boxAbove ? firstWhere((box) => middleOf(box) > boxAbove.top) : 0;
  const to = boxBelow ? firstWhere((box) => middleOf(box) > boxBelow.bottom) : length;

  let nearest = Infinity;
  let offset = length;
  for (const { segment, index: indexInLines } of segmenter.segment(data.slice(from, to))) {
    const index = from + indexInLines;
    const end = index + segment.length;
    const box = boxOf(index, end);
    if (!box) continue;
    // The line counts for more than the place in it.
    const distance =
      Math.max(0, box.top - y, y - box.bottom) * 1e4 + Math.max(0, box.left - x, x - box.right);
    if (distance >= nearest) continue;
    nearest = distance;
    const middle = box.left + box.width / 2;
    // The caret before the first character of a wrapped line may be on the line above.
    const start = boxOf(index, index);
    const rightToLeft =
      start && start.bottom > middleOf(box)
        ? start.left > middle
        : (boxOf(end, end)?.left ?? middle) < middle;
    offset = segment !== '\n' && x > middle !== rightToLeft ? end : index;
  }
  return offset;
}
