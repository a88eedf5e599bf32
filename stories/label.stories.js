import { html, nothing } from 'lit';

export default {
  title: 'Elements/Label',
  component: 'cs-label',
};

/** Change the text, or switch `faded` on and off. You can switch it again during a fade. */
export const Label = {
  args: {
    text: 'The ferry to Saltmarsh leaves from the north quay at ten past nine.',
    faded: false,
    collapse: false,
    duration: 750,
  },
  render: ({ text, faded, collapse, duration }) => html`
    <cs-label ?faded=${faded} ?collapse=${collapse} duration=${duration ?? nothing}
      >${text}</cs-label
    >
  `,
};

/**
 * `fadeIn()`, `fadeOut()` and `toggle()` return a promise. It resolves with true when the fade
 * finishes, or with false if the fade is reversed first.
 */
export const Toggle = {
  render: () => html`
    <button onclick="this.nextElementSibling.toggle()">Toggle</button>
    <cs-label style="margin-top: 12px">Press again during the fade to reverse it.</cs-label>
  `,
};

/** A faded label keeps its space, so nothing around it moves. With `collapse`, it takes no space. */
export const Collapse = {
  render: () => html`
    <button onclick="this.nextElementSibling.toggle()">Toggle</button>
    <cs-label collapse duration="300" style="margin-top: 12px">High tide is at noon.</cs-label>
    <p>This line moves up once the label has gone.</p>
  `,
};

/** New text fades in. With `live`, screen readers announce it. */
export const Status = {
  render: () => html`
    <button
      onclick="this.nextElementSibling.textContent = 'Saved at ' + new Date().toLocaleTimeString()"
    >
      Save
    </button>
    <cs-label live style="margin-top: 12px">Not saved yet</cs-label>
  `,
};

/** With `appear="view"`, each label fades in when it scrolls into view. */
export const InView = {
  name: 'In view',
  render: () => html`
    <section
      aria-label="Stops"
      tabindex="0"
      style="height: 160px; max-width: 20rem; padding: 12px 16px; overflow: auto; border: 1px solid #8886; border-radius: 12px"
    >
      ${['North quay', 'Gull rock', 'Saltmarsh', 'Old lighthouse', 'Pebble bay'].map(
        (stop) => html`<cs-label appear="view" style="margin-bottom: 80px">${stop}</cs-label>`,
      )}
    </section>
  `,
};

/** `--cs-fade-duration` and `--cs-fade-easing` can be set on any ancestor. */
export const Stepped = {
  render: () => html`
    <div style="--cs-fade-duration: 2s; --cs-fade-easing: steps(10)">
      <button onclick="this.nextElementSibling.toggle()">Toggle</button>
      <cs-label style="margin-top: 12px">Ten steps in two seconds.</cs-label>
    </div>
  `,
};

/**
 * With `for`, a click on the label focuses and clicks the control, as with `<label>`. The label
 * also names the control, together with its other labels. The control's own `aria-label` or
 * `aria-labelledby` wins, as it does over a `<label>`.
 *
 * To name the control, the label sets its `aria-labelledby`. A label with no `id` gets one, such as
 * `cs-label-1-for-harbour`, which is the same on each load. If a label has its own `id`, the control
 * also gets `data-cs-labelledby`, so that a clone of the two is linked correctly.
 */
export const ForAControl = {
  name: 'For a control',
  render: () => html`
    <cs-label for="harbour" style="margin-bottom: 6px">Home harbour</cs-label>
    <input id="harbour" />
  `,
};
