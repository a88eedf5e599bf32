import { html, nothing } from 'lit';

export default {
  title: 'Elements/Editable',
  component: 'cs-editable',
};

/** To edit, click the text or press Enter or F2. Enter or leaving the field commits. Escape cancels. */
export const Editable = {
  args: {
    defaultValue: 'Weekend at Pebble Bay',
    label: 'Title',
    placeholder: 'Untitled',
    error: '',
    actions: false,
    selectOnEdit: false,
    multiline: false,
    editing: false,
    required: false,
    readOnly: false,
    disabled: false,
  },
  render: (args) => html`
    <cs-editable
      value=${args.defaultValue}
      label=${args.label || nothing}
      placeholder=${args.placeholder || nothing}
      error=${args.error || nothing}
      ?actions=${args.actions}
      ?select-on-edit=${args.selectOnEdit}
      ?multiline=${args.multiline}
      ?editing=${args.editing}
      ?required=${args.required}
      ?readonly=${args.readOnly}
      ?disabled=${args.disabled}
    ></cs-editable>
  `,
};

/** It inherits the font and alignment around it. `label` names it for screen readers, and is not shown. */
export const InPlace = {
  name: 'In a heading and a table',
  render: () => html`
    <h2><cs-editable label="List name" value="Provisions"></cs-editable></h2>
    <table style="border-spacing: 12px 8px; margin-inline: -12px">
      <tr>
        <th scope="row" style="text-align: start">Biscuits</th>
        <td><cs-editable label="Biscuits" value="Two tins"></cs-editable></td>
      </tr>
      <tr>
        <th scope="row" style="text-align: start">Tea</th>
        <td><cs-editable label="Tea" placeholder="How much?"></cs-editable></td>
      </tr>
    </table>
  `,
};

/**
 * `actions` shows Save and Cancel buttons while the editor is open, and `messages` changes their
 * words. `select-on-edit` opens it with all the text selected.
 */
export const Actions = {
  name: 'Save and Cancel',
  render: () => html`
    <cs-editable label="Boat" value="Kittiwake" actions select-on-edit></cs-editable>
  `,
};

/** With `multiline`, Enter starts a new line, and Ctrl+Enter or Cmd+Enter commits. */
export const Multiline = {
  render: () => html`
    <cs-editable
      multiline
      label="Notes"
      style="max-width: 24em"
      value="Meet at the north quay at nine, by the stall that sells the dreadful coffee.&#10;&#10;Bring a coat."
    ></cs-editable>
  `,
};

/** If the draft fails `required`, `minlength` or `maxlength`, the editor stays open and says why. */
export const Constraints = {
  render: () => html`
    <cs-editable label="Boat" value="Kittiwake" required minlength="3" maxlength="20"></cs-editable>
  `,
};

/** `cs-draft` fires each time the draft changes. `input` and `change` wait for the commit. */
export const Draft = {
  name: 'Following the draft',
  render: () => html`
    <cs-editable id="motto" label="Motto" value="Fair winds" maxlength="30"></cs-editable>
    <p><output id="left">20</output> characters left</p>
    <script>
      document.querySelector('#motto').addEventListener('cs-draft', (event) => {
        document.querySelector('#left').value = 30 - event.value.length;
      });
    </script>
  `,
};

/** Cancel `cs-commit` to refuse a draft, and set `reason` to say why. Try a name with a digit. */
export const Refusing = {
  render: () => html`
    <cs-editable id="boat" label="Boat" value="Kittiwake"></cs-editable>
    <script>
      document.querySelector('#boat').addEventListener('cs-commit', (event) => {
        if (!/[0-9]/.test(event.value)) return;
        event.preventDefault();
        event.reason = 'The name of a boat has no digits.';
      });
    </script>
  `,
};

/**
 * `waitUntil` delays the commit until a server answers. If the promise rejects, the editor stays
 * open and shows the error's message.
 * This pretend server takes a second, and refuses "Puffin".
 */
export const Saving = {
  render: () => html`
    <cs-editable id="saved" label="Boat" value="Kittiwake"></cs-editable>
    <script>
      async function save(name) {
        await new Promise((resolve) => setTimeout(resolve, 1000));
        if (name === 'Puffin') throw new Error('Another boat has that name.');
      }
      document.querySelector('#saved').addEventListener('cs-commit', (event) => {
        event.waitUntil(save(event.value));
      });
    </script>
  `,
};

/**
 * Your own buttons can call `edit()`, `commit()` and `cancel()`. Give them `aria-controls`, and the
 * editor stays open while the focus is on them. Without it, leaving for a Cancel button commits the
 * draft, and `cancel()` then commits the old text again.
 */
export const FromAButton = {
  name: 'From your own buttons',
  render: () => html`
    <div style="display: flex; gap: 16px; align-items: baseline; max-width: 32em">
      <cs-editable id="file" label="File name" value="Tide tables" style="flex: 1"></cs-editable>
      <div>
        <button aria-controls="file" onclick="file.edit()">Rename</button>
        <button aria-controls="file" onclick="file.commit()">Save</button>
        <button aria-controls="file" onclick="file.cancel()">Cancel</button>
      </div>
    </div>
  `,
};

/** To cut long text short, style the `text` part. The editor shows all the text. */
export const Ellipsis = {
  render: () => html`
    <style>
      .short::part(text) {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
    </style>
    <cs-editable
      class="short"
      label="File name"
      value="Tide tables for Pebble Bay and the north quay"
      style="max-width: 14em"
    ></cs-editable>
  `,
};

/** In a sortable row, a click edits the text and a drag moves the row. */
export const InASortableList = {
  name: 'In a sortable list',
  render: () => html`
    <cs-sortable label="Tasks" style="display: grid; gap: 8px; max-width: 24em">
      ${['Varnish the oars', 'Mend the nets', 'Count the gulls'].map(
        (task) => html`
          <cs-card>
            <div style="display: flex; gap: 10px; align-items: center">
              <cs-handle></cs-handle>
              <cs-checkbox aria-label="Done: ${task}"></cs-checkbox>
              <cs-editable label="Task" value=${task} style="flex: 1"></cs-editable>
            </div>
          </cs-card>
        `,
      )}
    </cs-sortable>
  `,
};

/** With a `name`, its form submits and resets the committed value. */
export const InAForm = {
  name: 'In a form',
  render: () => html`
    <form
      onsubmit="event.preventDefault(); this.result.value = new URLSearchParams(new FormData(this))"
    >
      <h3><cs-editable name="trip" label="Trip" value="Gull rock" required></cs-editable></h3>
      <cs-textarea name="note" label="Note" counter maxlength="120"></cs-textarea>
      <p><cs-checkbox name="return" value="yes" checked>Return the same day</cs-checkbox></p>
      <button>Send</button>
      <button type="reset">Reset</button>
      <p><output name="result"></output></p>
    </form>
  `,
};
