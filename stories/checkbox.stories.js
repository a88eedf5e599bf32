import { html } from 'lit';

export default {
  title: 'Elements/Checkbox',
  component: 'cs-checkbox',
};

/** As on `<input>`, the `checked` attribute is the default and the `checked` property the state. */
export const Checkbox = {
  args: {
    text: 'Wrap it as a gift',
    defaultChecked: true,
    indeterminate: false,
    required: false,
    disabled: false,
  },
  render: ({ text, defaultChecked, indeterminate, required, disabled }) => html`
    <cs-checkbox
      ?checked=${defaultChecked}
      ?indeterminate=${indeterminate}
      ?required=${required}
      ?disabled=${disabled}
      >${text}</cs-checkbox
    >
  `,
};

/** Boxes that share a `name` each submit their `value` while ticked. */
export const Group = {
  render: () => html`
    <form oninput="this.result.value = new FormData(this).getAll('extra').join(', ')">
      <fieldset style="display: grid; gap: 4px; margin: 0; padding: 0; border: 0">
        <legend style="margin-bottom: 6px; font-weight: 600">Extras</legend>
        <cs-checkbox name="extra" value="bicycle">A bicycle</cs-checkbox>
        <cs-checkbox name="extra" value="dog">A dog</cs-checkbox>
        <cs-checkbox name="extra" value="cabin" disabled>A cabin (sold out)</cs-checkbox>
      </fieldset>
      <p>Submits: <output name="result"></output></p>
    </form>
  `,
};

/** `indeterminate` shows a dash, for a box that stands for some ticked and some not. */
export const SelectAll = {
  name: 'Select all',
  render: () => html`
    <form id="packing" style="display: grid; gap: 4px">
      <cs-checkbox name="all" indeterminate>Everything packed</cs-checkbox>
      <div style="display: grid; gap: 4px; margin-inline-start: 30px">
        <cs-checkbox name="packed" checked>Tent</cs-checkbox>
        <cs-checkbox name="packed">Stove</cs-checkbox>
        <cs-checkbox name="packed">Map</cs-checkbox>
      </div>
    </form>
    <script>
      document.querySelector('#packing').addEventListener('change', ({ target }) => {
        const { all, packed } = target.form.elements;
        const items = [...packed];
        if (target === all) for (const item of items) item.checked = all.checked;
        all.checked = items.every((item) => item.checked);
        all.indeterminate = !all.checked && items.some((item) => item.checked);
      });
    </script>
  `,
};

/** The label wraps beside the box. A link in it is followed, and does not tick the box. */
export const Required = {
  render: () => html`
    <form onsubmit="event.preventDefault()" style="max-width: 22em">
      <cs-checkbox required>
        I have read the <a href="#rules" target="_self" style="color: inherit">harbour rules</a>,
        and promise not to feed the gulls however hard they stare.
      </cs-checkbox>
      <p><button>Book</button></p>
    </form>
  `,
};

/** The box grows with the font. `:state(checked)` styles a ticked one. */
export const Styling = {
  render: () => html`
    <style>
      .task {
        --cs-accent: light-dark(#1a7f4b, #6fdca0);
        font-size: 20px;
      }
      .task:state(checked)::part(label) {
        text-decoration: line-through;
      }
    </style>
    <cs-checkbox class="task" checked>Varnish the oars</cs-checkbox>
  `,
};
