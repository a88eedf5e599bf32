// Gives the list and the tree `onDataChange`.
import * as React from 'react';
// @ts-expect-error -- Its types are a package of their own, which nothing else needs.
import { flushSync } from 'react-dom';
import type { CsDataChangeEvent } from '../drag/options/data/events.js';
import { isInMoveCall } from '../drag/session/move-item.js';
import type { EntryProps } from '../wrappers/entry-props.js';

/** The props whose types follow from that of `data`. */
export interface BoundProps<Entry> extends EntryProps<Entry> {
  /** Called with the new array when a drop changes `data`. Put it in your state. */
  onDataChange?: ((data: NoInfer<Entry>[]) => void) | undefined;
  /** Called at the same moment as `onDataChange`, with the event. */
  onCsDataChange?: ((event: CsDataChangeEvent<NoInfer<Entry>>) => void) | undefined;
}

/** A component that takes the type of its entries from `data`. */
export interface BoundComponent<Element, OtherProps> {
  <Entry>(props: OtherProps & BoundProps<Entry> & React.RefAttributes<Element>): React.ReactNode;
  readonly $$typeof: symbol;
  displayName?: string | undefined;
}

export function bind<Element, OtherProps>(
  List: React.ForwardRefExoticComponent<OtherProps & React.RefAttributes<Element>>,
): BoundComponent<Element, OtherProps> {
  function Bound(
    { onDataChange, ...props }: BoundProps<unknown>,
    ref: React.ForwardedRef<Element>,
  ): React.ReactNode {
    function onCsDataChange(event: CsDataChangeEvent): void {
      const callApp = (): void => {
        props.onCsDataChange?.(event);
        onDataChange?.(event.data);
      };
      // move() changes one list only, and may be called in an effect, where React cannot flush.
      if (isInMoveCall()) callApp();
      // The next list's handler has to see this change, or `setColumns(columns.map(…))` would undo it.
      else flushSync(callApp);
    }
    return React.createElement(List as React.ElementType, { ...props, onCsDataChange, ref });
  }

  const component = React.forwardRef(Bound);
  component.displayName = List.displayName;
  return component as never;
}
