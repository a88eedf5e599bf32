import { html, nothing } from 'lit';

export default {
  title: 'Elements/Textarea',
  component: 'cs-textarea',
};

/** Type a few lines, then delete them. The field grows and shrinks with its text. */
export const Textarea = {
  args: {
    label: 'Delivery note',
    hint: 'Where should we leave the parcel?',
    error: '',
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
      error=${args.error || nothing}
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

/** `rows` is the smallest height and `max-rows` the largest. Longer text scrolls, but prints in full. */
export const Rows = {
  render: () => html`<cs-textarea label="Three to five lines" rows="3" max-rows="5"></cs-textarea>`,
};

/**
 * CSS sizes the field too: `height`, `min-height`, `max-height`, or stretching in a flex or grid
 * parent. Text that does not fit scrolls. `resize: vertical` adds a resize grip. For this,
 * leave the element's `display` as `flex`, or make it `inline-flex`.
 */
export const Height = {
  name: 'Height from CSS',
  render: () => html`
    <div style="display: flex; flex-direction: column; gap: 12px; height: 18em">
      <cs-textarea label="Subject" single-line></cs-textarea>
      <cs-textarea label="Letter" hint="This field takes the rest." style="flex: 1"></cs-textarea>
    </div>
  `,
};

/** The `start` and `end` slots put icons and buttons inside the border. */
export const StartAndEnd = {
  name: 'Icons and buttons',
  render: () => html`
    <form onsubmit="event.preventDefault()">
      <cs-textarea single-line name="query" aria-label="Search" placeholder="Search the timetable">
        <svg
          slot="start"
          width="16"
          height="16"
          fill="none"
          stroke="currentColor"
          stroke-width="1.5"
          aria-hidden="true"
        >
          <circle cx="7" cy="7" r="5" />
          <path d="m11 11 4 4" />
        </svg>
        <button slot="end" type="reset">Clear</button>
      </cs-textarea>
    </form>
  `,
};

/**
 * Enter sends, and Shift+Enter starts a new line. The field grows up to its `max-height`. The check
 * for a composition keeps the Enter that accepts a Japanese or Chinese word from sending it.
 */
export const ChatComposer = {
  name: 'Chat composer',
  render: () => html`
    <style>
      #chat {
        display: flex;
        flex-direction: column;
        gap: 12px;
        max-width: 28em;
        height: 18em;
      }
      #chat [role='log'] {
        flex: 1;
        overflow-y: auto;
      }
      #chat p {
        width: fit-content;
        margin: 0 0 6px;
        padding: 6px 12px;
        border-radius: 14px;
        background: color-mix(in srgb, currentColor 9%, transparent);
        overflow-wrap: anywhere;
        white-space: pre-wrap;
      }
      #chat cs-textarea {
        max-height: 8em;
      }
    </style>
    <form id="chat">
      <div role="log" aria-label="Messages" tabindex="0"><p>Is the noon ferry running?</p></div>
      <cs-textarea
        name="message"
        aria-label="Message"
        placeholder="Write a message"
        enterkeyhint="send"
      >
        <button slot="end">Send</button>
      </cs-textarea>
    </form>
    <script>
      {
        const chat = document.querySelector('#chat');
        const field = chat.querySelector('cs-textarea');
        const log = chat.querySelector('[role=log]');

        field.addEventListener('keydown', (event) => {
          const isComposing = event.isComposing || event.keyCode === 229;
          if (event.target !== field || event.key !== 'Enter') return;
          if (event.shiftKey || isComposing) return;
          event.preventDefault();
          chat.requestSubmit();
        });

        chat.addEventListener('submit', (event) => {
          event.preventDefault();
          const text = field.value.trim();
          if (text) log.appendChild(document.createElement('p')).textContent = text;
          log.scrollTop = log.scrollHeight;
          chat.reset();
          field.focus();
        });
      }
    </script>
  `,
};

/** The default text is the `value` attribute, or else the element's own text. A reset restores it. */
export const DefaultText = {
  name: 'Default text',
  render: () => html`
    <form>
      <cs-textarea label="Greeting">Many happy returns, from all of us at Pebble Bay.</cs-textarea>
      <p><button type="reset">Reset</button></p>
    </form>
  `,
};

/** A long placeholder wraps, and the empty field is tall enough to show it all. */
export const Placeholder = {
  render: () => html`
    <cs-textarea
      label="Review"
      placeholder="Tell us about the crossing: the boat, the crew, the weather and the sandwiches."
      style="max-width: 18em"
    ></cs-textarea>
  `,
};

/** `single-line` behaves like an `<input>`. It takes no line breaks, and Enter submits the form. */
export const SingleLine = {
  name: 'Single line',
  render: () => html`
    <form onsubmit="event.preventDefault(); this.result.value = 'Looking for ' + this.query.value">
      <cs-textarea single-line name="query" label="Search" enterkeyhint="search"></cs-textarea>
      <p><output name="result"></output></p>
    </form>
  `,
};

/** A floating label sits in the empty field. It moves up for the focus, text or a placeholder. */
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

/** The `label`, `hint` and `error` slots take markup. Screen readers read the hint and counter too. */
export const Slots = {
  render: () => html`
    <cs-textarea counter maxlength="80">
      <span slot="label">Gift message <i>(optional)</i></span>
      <span slot="hint">We write it <b>by hand</b> on the tag.</span>
    </cs-textarea>
  `,
};

/** Your own `<label>` names the field and focuses it. `aria-label` and `aria-labelledby` name it too. */
export const OutsideLabel = {
  name: 'Outside label',
  render: () => html`
    <div style="display: grid; grid-template-columns: auto 1fr; gap: 12px; align-items: baseline">
      <label for="cargo">Cargo</label>
      <cs-textarea id="cargo"></cs-textarea>
    </div>
  `,
};

/**
 * An invalid field turns red once the user has changed it or tried to submit. With `inline-errors`,
 * the browser's message is shown under the field instead of in a bubble.
 */
export const Validation = {
  render: () => html`
    <form onsubmit="event.preventDefault()">
      <cs-textarea
        label="Reason"
        hint="Ten characters or more"
        required
        minlength="10"
        inline-errors
      ></cs-textarea>
      <p><button>Send</button></p>
    </form>
  `,
};

/**
 * Set `error` to show what a server or a form library has found. It does not block the next submit.
 * This pretend server refuses the name "Puffin" and berth 13.
 */
export const ServerErrors = {
  name: "A server's errors",
  render: () => html`
    <form id="mooring" style="display: grid; gap: 16px; max-width: 24em">
      <cs-textarea
        name="boat"
        label="Boat"
        value="Puffin"
        single-line
        required
        inline-errors
      ></cs-textarea>
      <cs-textarea
        name="berth"
        label="Berth"
        hint="One or two digits"
        value="13"
        pattern="[0-9]{1,2}"
        inputmode="numeric"
        single-line
        required
        inline-errors
      ></cs-textarea>
      <cs-checkbox name="rules" required inline-errors checked
        >I accept the harbour rules</cs-checkbox
      >
      <div><button>Book</button> <output name="result"></output></div>
    </form>
    <script>
      {
        // Stands for your API. It answers with a message for each field that is wrong.
        async function book(data) {
          await new Promise((resolve) => setTimeout(resolve, 400));
          const errors = {};
          if (data.get('boat') === 'Puffin') errors.boat = 'Another boat has that name.';
          if (data.get('berth') === '13') errors.berth = 'That berth is taken.';
          return errors;
        }

        const form = document.querySelector('#mooring');
        form.addEventListener('input', ({ target }) => (target.error = ''));
        form.addEventListener('submit', async (event) => {
          event.preventDefault();
          const errors = await book(new FormData(form));
          const fields = [...form.querySelectorAll('cs-textarea, cs-checkbox')];
          for (const field of fields) field.error = errors[field.name];
          const first = fields.find((field) => field.error);
          first?.focus();
          form.elements.result.value = first ? '' : 'Booked.';
        });
      }
    </script>
  `,
};

/** A read-only field is submitted, and the user can copy its text. A disabled field is left out. */
export const ReadOnlyAndDisabled = {
  name: 'Read-only and disabled',
  render: () => html`
    <div style="display: grid; gap: 12px">
      <cs-textarea label="Booking" readonly value="Two adults and a bicycle"></cs-textarea>
      <cs-textarea label="Cabin" disabled value="None on this crossing"></cs-textarea>
    </div>
  `,
};

/** It fades in and out like `<cs-label>`. It keeps its space unless you set `collapse`. */
export const Fading = {
  render: () => html`
    <button onclick="this.nextElementSibling.toggle()">Toggle</button>
    <cs-textarea label="Anything else?" duration="400" style="margin-top: 12px"></cs-textarea>
  `,
};

/**
 * It inherits the font and text colour. Style the rest with custom properties and parts. While the
 * `start` or `end` slot is in use, the border belongs to `::part(field)`.
 */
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
