// Sends the content of Vue's named slots to the element's slots of the same names.
import { cloneVNode, Comment, Fragment, h, isVNode, Text, type Slots, type VNode } from 'vue';

/** No wrapper is added around an element, as the styles of a slot reach only its direct children. */
function assignTo(slot: string, child: unknown): VNode {
  if (Array.isArray(child)) return h(Fragment, assignAll(slot, child));
  if (!isVNode(child)) return assignTo(slot, isText(child) ? h(Text, `${child}`) : h(Comment));
  if (child.type === Fragment)
    return h(Fragment, { key: child.key ?? undefined }, assignAll(slot, child.children as []));
  if (child.type === Comment) return child;
  return child.type === Text ? h('span', { slot }, [child]) : cloneVNode(child, { slot });
}

const isText = (child: unknown): boolean => typeof child === 'string' || typeof child === 'number';

const assignAll = (slot: string, children: unknown[]): VNode[] =>
  children.map((child) => assignTo(slot, child));

/** `names` has the element's slots in order, with `default` among them. */
export const childrenFor = (names: string[], slots: Slots): VNode[] =>
  names.flatMap((name) => {
    const content = slots[name]?.();
    if (!content) return [];
    // Each slot numbers its own `v-if` branches, so each needs a fragment for those keys.
    return h(Fragment, { key: name }, name === 'default' ? content : assignAll(name, content));
  });
