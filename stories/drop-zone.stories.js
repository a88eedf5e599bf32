import { html } from 'lit';
import { card, scoped, STACK, TASKS } from './drag-samples.js';

export default {
  title: 'Drag and drop/Drop zone',
  component: 'cs-drop-zone',
};

/** An item that is moved to a zone leaves its list, so the zone works as a bin. With `copy` or `link`, the item stays in its list. */
export const DropZone = {
  name: 'Drop zone',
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

/** The user can drag files and text in, paste them, or use the file picker. All three fire `cs-drop`. */
export const FilesAndText = {
  name: 'Files and text',
  render: () => html`
    <cs-drop-zone id="attachments" accept="files text" label="Attachments" style="max-width: 24rem">
      <output>Drop files or text here</output>
    </cs-drop-zone>
    <script>
      document.querySelector('#attachments').addEventListener('cs-drop', (event) => {
        const names = event.files.map(({ name }) => name).join(', ');
        event.destination.querySelector('output').value = event.data ?? names;
      });
    </script>
  `,
};
