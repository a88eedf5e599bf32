// The same page for the server and the browser.
import * as components from 'cardstock-elements/react';
import { createElement as h, useEffect, useId, useState } from 'react';

const {
  applyDrop,
  Card,
  Checkbox,
  Draggable,
  DropZone,
  Editable,
  Handle,
  Label,
  Sortable,
  Textarea,
  Tree,
  TreeItem,
} = components;
const everyComponent = Object.values(components).filter(({ displayName }) => displayName);

export function Page() {
  const [steps, setSteps] = useState(['mix', 'bake', 'ice']);
  const [notes, setNotes] = useState('No <nuts>');
  const id = useId();
  useEffect(() => void (window.isHydrated = true), []);
  const onChange = ({ target }) => setNotes(target.value);
  const onCsDrop = (event) => setSteps(applyDrop(steps, event));
  return h(
    'form',
    null,
    h(Textarea, {
      id: 'notes',
      className: 'wide',
      style: { margin: 4 },
      label: 'Notes',
      maxRows: 4,
      singleLine: false,
      counter: true,
      value: notes,
      onChange,
    }),
    h(Editable, { label: 'Title', defaultValue: 'Birthday cake' }),
    h(Checkbox, { checked: true, disabled: false }, 'Paid'),
    h(Checkbox, { hint: 'By post', error: 'No address', inlineErrors: true }, 'Send'),
    h(Editable, { actions: true, selectOnEdit: true, onCsEdit: (event) => event.preventDefault() }),
    h(Textarea, { id: 'code', singleLine: true, pattern: '[0-9]+', maxLength: 4, readOnly: true }),
    h(Label, { for: id }, 'Name'),
    h('input', { id }),
    h(
      Sortable,
      { id: 'steps', canDrop: () => true, onCsDrop },
      steps.map((key) => h('div', { key, id: key }, key)),
    ),
    h(Sortable, { multiple: true, selectedKeys: ['a'] }, h(Card, { id: 'a' }, h(Handle), 'A')),
    h(
      Tree,
      { label: 'Files', selectedKeys: ['menu'] },
      h(
        Sortable,
        null,
        h(
          TreeItem,
          { id: 'drafts', label: 'Drafts', expanded: true },
          h(Sortable, null, h(TreeItem, { id: 'menu', label: 'Menu' })),
        ),
      ),
    ),
    h(Draggable, { id: 'star', type: 'sticker', data: { shape: 'star' } }, 'Star'),
    h(DropZone, { id: 'paste', accept: 'text' }, 'Paste here'),
    everyComponent.map((Component) => h(Component, { key: Component.displayName })),
    h('output', null, `${notes} ${steps}`),
  );
}
