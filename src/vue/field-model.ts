// `v-model` on a field. Vue's own directives do the work, so that modifiers, composed text, arrays
// of ticked values and a form's reset are all as on a native control.
import {
  getCurrentInstance,
  useModel,
  vModelCheckbox,
  vModelText,
  type DirectiveArguments,
} from 'vue';
import type { Props } from '../wrappers/description.js';

export interface FieldModel {
  /** What the directive reads from the element's virtual node. */
  vnodeProps(): Props;
  directive(): DirectiveArguments[number];
}

const MODEL_PROP = /^(onUpdate:)?model(Value|-value)$/;

/** `property` is the one that the user edits. There is no model if the parent binds none. */
export function useFieldModel(property: string, props: Props): FieldModel | undefined {
  const given = Object.keys(getCurrentInstance()!.vnode.props ?? {});
  if (!given.some((name) => MODEL_PROP.test(name))) return undefined;
  const [model, modifiers] = useModel(props, 'modelValue');
  const assign = { 'onUpdate:modelValue': (value: unknown) => (model.value = value) };
  if (property !== 'checked') {
    return {
      vnodeProps: () => assign,
      directive: () => [vModelText, model.value, undefined, modifiers],
    };
  }
  return {
    vnodeProps() {
      const { value = 'on' } = props;
      // Vue 3.5 keeps a number or an object in `_value`, but only for a native input.
      return { ...assign, ...(props.value != null && { value }), '._value': value };
    },
    directive: () => [vModelCheckbox, model.value],
  };
}
