import type { ReactiveElement } from 'lit';
import {
  camelize,
  defineComponent,
  getCurrentInstance,
  h,
  isReactive,
  nextTick,
  withDirectives,
  type ComponentObjectPropsOptions,
  type ObjectDirective,
} from 'vue';
import { warnOnce } from '../runtime/warn.js';
import { listenForChanges } from '../wrappers/bindings.js';
import { attributesFor, type Props, type TemplateDescription } from '../wrappers/description.js';
import { ownProps, setProperties, type Host } from '../wrappers/properties.js';
import { useFieldModel } from './field-model.js';
import { childrenFor } from './slots.js';

/** Creates the Vue component for an element. */
export function wrap<Component>(description: TemplateDescription): Component {
  const { tagName, displayName, bindings, model } = description;
  const isList = 'data' in bindings;
  const modelNames = model || isList ? ['modelValue'] : [];

  return defineComponent({
    name: displayName,
    props: declareProps(description, modelNames),
    // The element's own events are not declared, so Vue adds their listeners to the element.
    emits: [...modelNames, ...Object.keys(bindings)].map((name) => `update:${name}`),

    setup(props: Props, { emit, expose, slots }) {
      const instance = getCurrentInstance()!;
      const field = model && useFieldModel(model[0], props);
      expose(forwardTo(() => instance.subTree?.el as Host | undefined));

      const isBound = (name: string): boolean =>
        Object.keys(instance.vnode.props ?? {}).some((key) => camelize(key) === `onUpdate:${name}`);

      async function write(element: Host, name: string, value: unknown): Promise<void> {
        emit(`update:${name}`, value);
        if (name === 'data') emit('update:modelValue', value);
        await nextTick();
        if (name === 'data') {
          if (isBound('modelValue')) warnIfUnnoticed(element, value as unknown[]);
        } else if (isBound(name) && props[name] != null) {
          // The app may have refused the change, and then nothing has rendered.
          element[name] = props[name];
        }
      }

      // Vue would set a removed prop to 0 or '', and on a server would write `false` as an attribute.
      const properties: ObjectDirective<Host, Props> = {
        created(element, { value }) {
          setProperties(element, value, {});
          listenForChanges(element, bindings, (name, next) => void write(element, name, next));
        },
        beforeUpdate: (element, { value, oldValue }) => setProperties(element, value, oldValue!),
        getSSRProps: ({ value }) => attributesFor(description, value),
      };

      return () => {
        const given = isList ? { ...props, data: props.modelValue ?? props.data } : props;
        const vnode = h(tagName, field?.vnodeProps(), childrenFor(description.slots, slots));
        return withDirectives(vnode, [
          [properties, ownProps(description, given)],
          ...(field ? [field.directive()] : []),
        ]);
      };
    },
  }) as Component;
}

/** Inside a shallow ref, such as Nuxt's `useFetch()` returns, `v-model` assigns an array that nothing renders. */
function warnIfUnnoticed(list: Host, offered: unknown[]): void {
  const data = list.data as unknown[] | undefined;
  if (!data || isReactive(data)) return;
  if (data.length === offered.length && data.every((entry, at) => entry === offered[at])) return;
  warnOnce(
    list,
    'v-model got a new array, but Vue has not rendered it. Keep the data in a ref(), not a shallow one. In Nuxt, pass { deep: true } to useFetch().',
  );
}

/** Vue then takes `max-rows` for `maxRows`, and a bare `collapsible` for `true`. */
function declareProps(
  { properties, booleans }: TemplateDescription,
  modelNames: string[],
): ComponentObjectPropsOptions {
  const names = [...Object.keys(properties), ...modelNames];
  // A Boolean that has no default is `false` when it is absent, which would hide the element's own.
  const optionsOf = (name: string): object | null =>
    booleans.includes(name) ? { type: Boolean, default: undefined } : null;
  return Object.fromEntries([
    ...names.map((name) => [name, optionsOf(name)]),
    ...modelNames.map(() => ['modelModifiers', null]),
  ]);
}

/** What a template ref holds: the element's properties and methods. */
function forwardTo(findElement: () => Host | undefined): Props {
  return new Proxy<Props>(
    {},
    {
      has: (own, name) => name in own || name in (findElement() ?? {}),
      get(own, name: string) {
        const element = findElement();
        if (!element || name in own) return own[name];
        const value = element[name];
        const isMethod = typeof value === 'function' && !isProperty(element, name);
        return isMethod ? value.bind(element) : value;
      },
      set: (_, name, value) => Reflect.set(findElement() ?? {}, name, value),
    },
  );
}

/** A function such as `canDrop` is the app's own, and must be read back as it was given. */
const isProperty = (element: Host, name: string): boolean =>
  (element.constructor as typeof ReactiveElement).elementProperties.has(name);
