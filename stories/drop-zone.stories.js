import { html } from 'lit';
import { card, scoped, showsCode, STACK, TASKS } from './drag-samples.js';

export default {
  title: 'Drag and drop/Drop zone',
  component: 'cs-drop-zone',
};

/** A zone that takes a moved item is a bin. With `copy` or `link`, the item stays in its list. */
export const DropZone = {
  args: { accept: 'task', effect: 'move', label: 'Bin', disabled: false },
  argTypes: { effect: { control: 'inline-radio', options: ['move', 'copy', 'link'] } },
  render: ({ accept, effect, label, disabled }) => html`
    ${scoped(STACK)}
    <cs-sortable type="task" label="To do">${TASKS.slice(0, 3).map(card)}</cs-sortable>
    <cs-drop-zone
      accept=${accept}
      effect=${effect}
      label=${label}
      ?disabled=${disabled}
      style="max-width: 24rem; margin-top: 24px"
      >${label}</cs-drop-zone
    >
  `,
};

/** Files and text come by drag, by paste, or through the picker. All three fire `cs-drop`. */
export const FilesAndText = {
  parameters: showsCode,
  render: () => {
    function show({ files, data, destination }) {
      destination.querySelector('output').value = data ?? files.map(({ name }) => name).join(', ');
    }
    return html`
      <cs-drop-zone
        accept="files text"
        label="Attachments"
        @cs-drop=${show}
        style="max-width: 24rem"
      >
        <output>Drop files or text here</output>
      </cs-drop-zone>
    `;
  },
};
