import { createComponent } from '@lit/react';
import type { ReactiveElement } from 'lit';
import * as React from 'react';
import { sortProps, toAttributes, type Description, type Props } from './props.js';

export type Component<Element, ComponentProps> = React.ForwardRefExoticComponent<
  ComponentProps & React.RefAttributes<Element>
>;

type Host = ReactiveElement & Props & { performUpdate(): void };
type Handler = (event: React.SyntheticEvent) => void;

/** Keeps an element from touching the page until it has its props. @lit/react takes it off. */
const DEFERRED = { 'defer-hydration': '' };

/** Makes the React component of an element. */
export function wrap<Element extends ReactiveElement, ComponentProps>(
  elementClass: new () => Element,
  description: Description,
): Component<Element, ComponentProps> {
  const { tagName, displayName, events, model } = description;
  const Inner = createComponent({ react: React, tagName, elementClass, events, displayName });

  function OnServer(props: Props, ref: React.ForwardedRef<Host>): React.ReactNode {
    const attributes = toAttributes(description, ...sortProps(description, props));
    // A form control changes only itself, and would show nothing while deferred.
    return React.createElement(tagName, { ...attributes, ...(!model && DEFERRED), ref });
  }

  function InBrowser(props: Props, ref: React.ForwardedRef<Host>): React.ReactNode {
    const [own, { autoFocus, form, ...rest }] = sortProps(description, props);
    const host = React.useRef<Host>(null);
    const [, renderAgain] = React.useReducer((count: number) => count + 1, 0);
    useProperties(host, own, model?.[0]);
    useFormAttribute(host, form as string | undefined);
    useFirstRender(host, !!autoFocus);
    React.useImperativeHandle(ref, () => host.current!, []);

    if (model) {
      const { onInput, onChange } = rest as Record<string, Handler | undefined>;
      delete rest.onChange;
      // In React, onChange reports each edit, and an edit that the state does not take is undone.
      rest.onInput = (event: React.SyntheticEvent): void => {
        onInput?.(event);
        if (event.target !== event.currentTarget) return;
        onChange?.(event);
        if (model[0] in own) renderAgain();
      };
    }
    return React.createElement(Inner as React.ElementType, { ...rest, ...DEFERRED, ref: host });
  }

  const component = React.forwardRef(typeof window === 'undefined' ? OnServer : InBrowser);
  component.displayName = displayName;
  return component as never;
}

/**
 * Sets a property when its prop changes, and puts its default back when the prop goes. Left to
 * @lit/react, any render would shut a card that the user had opened, and a default would be lost.
 */
function useProperties(host: React.RefObject<Host | null>, own: Props, controlled?: string): void {
  const given = React.useRef<Props>({});
  React.useLayoutEffect(() => {
    const element = host.current!;
    const last = given.current;
    given.current = own;
    for (const name of Object.keys(last)) {
      if (!(name in own)) element[name] = defaultOf(element, name);
    }
    for (const [name, value] of Object.entries(own)) {
      const isSet = name in last && Object.is(value, (name === controlled ? element : last)[name]);
      if (!isSet) element[name] = value;
    }
  });
}

/** Read from a new element, as one from a server never was without its props. */
const defaultOf = ({ localName }: Host, name: string): unknown =>
  (document.createElement(localName) as Host)[name];

/** React and @lit/react would both assign to the `form` property, which is read-only. */
function useFormAttribute(host: React.RefObject<Host | null>, form?: string): void {
  React.useLayoutEffect(() => {
    if (form) host.current!.setAttribute('form', form);
    else host.current!.removeAttribute('form');
  }, [form]);
}

/** Renders the element at once, so that the app's effects can measure it and read its form. */
function useFirstRender(host: React.RefObject<Host | null>, takesFocus: boolean): void {
  React.useLayoutEffect(() => {
    const element = host.current!;
    element.requestUpdate();
    element.performUpdate();
    if (takesFocus) element.focus();
  }, []);
}
