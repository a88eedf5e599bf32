import { createComponent } from '@lit/react';
import type { ReactiveElement } from 'lit';
import * as React from 'react';
import type { Description, Props } from '../wrappers/description.js';
import { DEFERRED, renderNow, setProperties, type Host } from '../wrappers/properties.js';
import { sortProps, toAttributes } from './props.js';
import { useStoppedEvents } from './stopped-events.js';
import { upgradeFromOtherDocument } from './upgrade.js';

export type Component<Element, ComponentProps> = React.ForwardRefExoticComponent<
  ComponentProps & React.RefAttributes<Element>
>;

type Handler = (event: React.SyntheticEvent) => void;

interface ReactDescription extends Description {
  /** Maps each listener prop to the name of its event. */
  events: Record<string, string>;
}

/** Creates the React component for an element. */
export function wrap<Element extends ReactiveElement, ComponentProps>(
  elementClass: new () => Element,
  description: ReactDescription,
): Component<Element, ComponentProps> {
  const { tagName, displayName, events, model } = description;
  const Inner = createComponent({ react: React, tagName, elementClass, events, displayName });

  function OnServer(props: Props, ref: React.ForwardedRef<Host>): React.ReactNode {
    const attributes = toAttributes(description, ...sortProps(description, props));
    // Form controls are not deferred. They never change React's nodes, and would be blank meanwhile.
    return React.createElement(tagName, { ...attributes, ...(!model && DEFERRED), ref });
  }

  function InBrowser(props: Props, ref: React.ForwardedRef<Host>): React.ReactNode {
    const [own, { autoFocus, form, ...rest }] = sortProps(description, props);
    const host = React.useRef<Host | null>(null);
    // React sets a ref before any effect runs, also those of @lit/react.
    const setHost = React.useCallback((element: Host | null): void => {
      if (element) upgradeFromOtherDocument(element);
      host.current = element;
    }, []);
    const [, renderAgain] = React.useReducer((count: number) => count + 1, 0);
    useProperties(host, own, model?.[0]);
    useFormAttribute(host, form as string | undefined);
    useFirstRender(host, !!autoFocus);
    // An element has the same tag for life, so the order of hooks does not change.
    if (tagName === 'cs-editable') useStoppedEvents(host, rest);
    React.useImperativeHandle(ref, () => host.current!, []);

    if (model) {
      const { onInput, onChange } = rest as Record<string, Handler | undefined>;
      delete rest.onChange;
      // React users expect onChange for each edit, and an edit that the state rejects to be undone.
      rest.onInput = (event: React.SyntheticEvent): void => {
        onInput?.(event);
        if (event.target !== event.currentTarget) return;
        onChange?.(event);
        if (model[0] in own) renderAgain();
      };
    }
    // @lit/react removes the attribute that defers the element.
    return React.createElement(Inner as React.ElementType, { ...rest, ...DEFERRED, ref: setHost });
  }

  const component = React.forwardRef(typeof window === 'undefined' ? OnServer : InBrowser);
  component.displayName = displayName;
  return component as never;
}

/** @lit/react would set every property on every render, and a removed prop to `undefined`. */
function useProperties(host: React.RefObject<Host | null>, own: Props, controlled?: string): void {
  const given = React.useRef<Props>({});
  React.useLayoutEffect(() => {
    const element = host.current!;
    const last = given.current;
    given.current = own;
    setProperties(element, own, last, (name) =>
      Object.is(own[name], (name === controlled ? element : last)[name]),
    );
  });
}

/** React and @lit/react would both assign to the `form` property, which is read-only. */
function useFormAttribute(host: React.RefObject<Host | null>, form?: string): void {
  React.useLayoutEffect(() => {
    if (form) host.current!.setAttribute('form', form);
    else host.current!.removeAttribute('form');
  }, [form]);
}

function useFirstRender(host: React.RefObject<Host | null>, takesFocus: boolean): void {
  const isMounted = React.useRef(false);
  React.useLayoutEffect(() => {
    const element = host.current!;
    renderNow(element);
    // React runs this effect again when Suspense or Activity shows the element anew.
    if (takesFocus && !isMounted.current) element.focus();
    isMounted.current = true;
  }, []);
}
