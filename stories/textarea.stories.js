import { html, nothing } from 'lit';

export default {
  title: 'Elements/Textarea',
  component: 'cs-textarea',
};

/** Type a few lines, then delete them. */
export const Textarea = {
  args: {
    label: 'Delivery note',
    hint: 'Where should we leave the parcel?',
    placeholder: '',
    labelPlacement: 'top',
    rows: 1,
    maxRows: 8,
    maxLength: 200,
    counter: true,
    singleLine: false,
    required: false,
    readOnly: false,
    disabled: false,
    faded: false,
  },
  render: (args) => html`
    <cs-textarea
      label=${args.label || nothing}
      hint=${args.hint || nothing}
      placeholder=${args.placeholder || nothing}
      label-placement=${args.labelPlacement === 'top' ? nothing : args.labelPlacement}
      rows=${args.rows > 1 ? args.rows : nothing}
      max-rows=${args.maxRows ?? nothing}
      maxlength=${args.maxLength ?? nothing}
      ?counter=${args.counter}
      ?single-line=${args.singleLine}
      ?required=${args.required}
      ?readonly=${args.readOnly}
      ?disabled=${args.disabled}
      ?faded=${args.faded}
    ></cs-textarea>
  `,
};

/** `rows` is the least height and `max-rows` the most. Past that it scrolls, except on paper. */
export const Rows = {
  render: () => html`<cs-textarea label="Three to five lines" rows="3" max-rows="5"></cs-textarea>`,
};

/** The first text is the `value` attribute, or else the element's own text. A reset returns to it. */
export const DefaultText = {
  name: 'Default text',
  render: () => html`
    <form>
      <cs-textarea label="Greeting">Many happy returns, from all of us at Pebble Bay.</cs-textarea>
      <p><button type="reset">Reset</button></p>
    </form>
  `,
};

/** While it is empty, it is as tall as its wrapped placeholder. */
export const Placeholder = {
  render: () => html`
    <cs-textarea
      label="Review"
      placeholder="Tell us about the crossing: the boat, the crew, the weather and the sandwiches."
      style="max-width: 18em"
    ></cs-textarea>
  `,
};

/** `single-line` behaves as an `<input>`: it takes no line breaks, and Enter submits the form. */
export const SingleLine = {
  name: 'Single line',
  render: () => html`
    <form onsubmit="event.preventDefault(); this.result.value = 'Looking for ' + this.query.value">
      <cs-textarea single-line name="query" label="Search" enterkeyhint="search"></cs-textarea>
      <p><output name="result"></output></p>
    </form>
  `,
};

/** A floating label rests in the field until there is focus, text or a placeholder. */
export const FloatingLabel = {
  name: 'Floating label',
  render: () => html`
    <div style="display: grid; gap: 12px">
      <cs-textarea
        label="Street"
        label-placement="floating"
        single-line
        value="12 Harbour Lane"
      ></cs-textarea>
      <cs-textarea label="Directions" label-placement="floating"></cs-textarea>
    </div>
  `,
};

/** The `label` and `hint` slots take markup. Screen readers hear the hint and the counter too. */
export const Slots = {
  render: () => html`
    <cs-textarea counter maxlength="80">
      <span slot="label">Gift message <i>(optional)</i></span>
      <span slot="hint">We write it <b>by hand</b> on the tag.</span>
    </cs-textarea>
  `,
};

/** A `<label>` outside names and focuses it, as do `aria-label` and `aria-labelledby`. */
export const OutsideLabel = {
  name: 'Outside label',
  render: () => html`
    <div style="display: grid; grid-template-columns: auto 1fr; gap: 12px; align-items: baseline">
      <label for="cargo">Cargo</label>
      <cs-textarea id="cargo"></cs-textarea>
    </div>
  `,
};

/** It turns red once the user has changed it, or been told what is wrong: `:state(user-invalid)`. */
export const Validation = {
  render: () => html`
    <form onsubmit="event.preventDefault()">
      <cs-textarea
        label="Reason"
        hint="Ten characters or more"
        required
        minlength="10"
      ></cs-textarea>
      <p><button>Send</button></p>
    </form>
  `,
};

/** A read-only field is submitted and can be copied from. A disabled one is neither. */
export const ReadOnlyAndDisabled = {
  name: 'Read-only and disabled',
  render: () => html`
    <div style="display: grid; gap: 12px">
      <cs-textarea label="Booking" readonly value="Two adults and a bicycle"></cs-textarea>
      <cs-textarea label="Cabin" disabled value="None on this crossing"></cs-textarea>
    </div>
  `,
};

/** It fades as `<cs-label>` does, and keeps its space unless `collapse` is set. */
export const Fading = {
  render: () => html`
    <button onclick="this.nextElementSibling.toggle()">Toggle</button>
    <cs-textarea label="Anything else?" duration="400" style="margin-top: 12px"></cs-textarea>
  `,
};

/** Font and colour are inherited. The rest is in custom properties and parts. */
export const Styling = {
  render: () => html`
    <style>
      .notepad {
        --cs-accent: light-dark(#8a5a00, #f0c060);
        --cs-field-radius: 2px;
        font:
          18px/1.6 Georgia,
          serif;
      }
      .notepad::part(control) {
        padding: 16px 20px;
        background: light-dark(#fffbea, #2b2718);
      }
    </style>
    <cs-textarea
      class="notepad"
      label="Ship's log"
      value="Wind westerly. Gulls insolent."
    ></cs-textarea>
  `,
};
