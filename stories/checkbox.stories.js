import { html, nothing } from 'lit';

export default {
  title: 'Elements/Checkbox',
  component: 'cs-checkbox',
};

/** As on `<input>`, the `checked` attribute is the default, and the `checked` property is the state. */
export const Checkbox = {
  args: {
    text: 'Wrap it as a gift',
    hint: 'In brown paper, with string',
    error: '',
    defaultChecked: true,
    indeterminate: false,
    required: false,
    disabled: false,
  },
  render: ({ text, hint, error, defaultChecked, indeterminate, required, disabled }) => html`
    <cs-checkbox
      hint=${hint || nothing}
      error=${error || nothing}
      ?checked=${defaultChecked}
      ?indeterminate=${indeterminate}
      ?required=${required}
      ?disabled=${disabled}
      >${text}</cs-checkbox
    >
  `,
};

/** Checkboxes can share a `name`. Each one that is ticked submits its `value`. */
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

/**
 * HTML has no rule for "at least one", so this gives the last box a custom error while none is
 * ticked. `inline-errors` shows the message under the group when the user tries to submit.
 */
export const AtLeastOne = {
  name: 'At least one',
  render: () => html`
    <form id="crossings" onsubmit="event.preventDefault(); this.result.value = 'Booked.'">
      <fieldset style="display: grid; gap: 4px; margin: 0; padding: 0; border: 0">
        <legend style="margin-bottom: 6px; font-weight: 600">Crossings (one or more)</legend>
        <cs-checkbox name="crossing" value="morning">Morning</cs-checkbox>
        <cs-checkbox name="crossing" value="noon">Noon</cs-checkbox>
        <cs-checkbox name="crossing" value="evening" inline-errors>Evening</cs-checkbox>
      </fieldset>
      <p><button>Book</button> <output name="result"></output></p>
    </form>
    <script>
      customElements.whenDefined('cs-checkbox').then(() => {
        const form = document.querySelector('#crossings');
        const boxes = [...form.querySelectorAll('cs-checkbox')];
        function requireOne() {
          const hasOne = boxes.some((box) => box.checked);
          boxes.at(-1).setCustomValidity(hasOne ? '' : 'Choose at least one crossing.');
        }
        form.addEventListener('input', requireOne);
        requireOne();
      });
    </script>
  `,
};

/** `indeterminate` shows a dash. Use it for a box that stands for a partly ticked group. */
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

/** The label wraps beside the box. A click on a link in it follows the link, and ticks nothing. */
export const Required = {
  render: () => html`
    <form onsubmit="event.preventDefault()" style="max-width: 22em">
      <cs-checkbox required inline-errors>
        I have read the <a href="#rules" target="_self" style="color: inherit">harbour rules</a>,
        and promise not to feed the gulls however hard they stare.
      </cs-checkbox>
      <p><button>Book</button></p>
    </form>
  `,
};

/** The box grows with the font. Use `:state(checked)` to style a ticked checkbox. */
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
